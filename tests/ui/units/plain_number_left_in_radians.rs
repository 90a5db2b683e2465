use quantkind::si::symbols::rad;
use quantkind::{dimensionless, isq};

fn main() {
    let _ = dimensionless(isq::angular_measure(3.0 * rad));
}
