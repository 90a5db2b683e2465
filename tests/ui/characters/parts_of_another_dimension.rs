use num_complex::Complex;
use quantkind::{Quantity, isq, si};

fn main() {
    let (real, imaginary) = (isq::resistance(3.0 * si::ohm), isq::inductance(4.0 * si::henry));
    let _: Quantity<isq::Impedance, si::Ohm, Complex<f64>> = Quantity::from_parts(real, imaginary);
}
