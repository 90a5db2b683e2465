use quantkind::si::symbols::{N, m};
use quantkind::{Vector, isq};

fn main() {
    let step = isq::Displacement::new(Vector::new([1.0, 2.0]), m);
    let force = isq::Force::new(Vector::new([3.0, 4.0, 5.0]), N);
    let _ = force.dot(step);
}
