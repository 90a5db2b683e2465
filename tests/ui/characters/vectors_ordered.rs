use quantkind::si::symbols::N;
use quantkind::{Vector, isq};

fn main() {
    let force = isq::Force::new(Vector::new([3.0, 4.0]), N);
    let _ = force < -force;
}
