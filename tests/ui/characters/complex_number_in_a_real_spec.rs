use num_complex::Complex;
use quantkind::si::symbols::V;
use quantkind::isq;

fn main() {
    let _ = isq::Voltage::new(Complex::new(3.0, 4.0), V);
}
