use quantkind::si::symbols::{m, s};
use quantkind::{Vector, isq};

fn main() {
    let velocity = isq::Velocity::new(Vector::new([1.0, 2.0]), m / s);
    let _ = isq::speed(velocity);
}
