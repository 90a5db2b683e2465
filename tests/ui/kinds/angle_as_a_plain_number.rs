use quantkind::si::symbols::rad;
use quantkind::{Dimensionless, One, Quantity, isq};

fn main() {
    let angle = isq::angular_measure(3.0 * rad);
    let _: Quantity<Dimensionless, One> = angle.convert();
}
