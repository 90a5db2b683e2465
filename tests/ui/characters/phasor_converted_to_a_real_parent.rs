use num_complex::Complex;
use quantkind::si::symbols::V;
use quantkind::{Quantity, isq, si};

fn main() {
    let phasor = isq::VoltagePhasor::new(Complex::new(3.0, 4.0), V);
    let _: Quantity<isq::Voltage, si::Volt, Complex<f64>> = phasor.convert();
}
