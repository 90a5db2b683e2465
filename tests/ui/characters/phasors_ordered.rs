use num_complex::Complex;
use quantkind::si::symbols::V;
use quantkind::isq;

fn main() {
    let voltage = isq::VoltagePhasor::new(Complex::new(3.0, 4.0), V);
    let _ = voltage < voltage.conj();
}
