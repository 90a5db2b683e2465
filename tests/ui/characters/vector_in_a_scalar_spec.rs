use quantkind::si::symbols::{m, s};
use quantkind::{Vector, isq};

fn main() {
    let _ = isq::Speed::new(Vector::new([1.0, 2.0]), m / s);
}
