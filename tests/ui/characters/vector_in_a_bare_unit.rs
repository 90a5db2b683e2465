use quantkind::si::symbols::{m, s};
use quantkind::{Quantity, Vector};

fn main() {
    let _ = Quantity::new(Vector::new([1.0, 2.0]), m / s);
}
