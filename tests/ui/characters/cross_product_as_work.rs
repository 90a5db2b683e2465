use quantkind::si::symbols::{N, m};
use quantkind::{Quantity, Vector, isq, si};

fn main() {
    let step = isq::Displacement::new(Vector::new([1.0, 2.0, 3.0]), m);
    let force = isq::Force::new(Vector::new([4.0, 5.0, 6.0]), N);
    let _: Quantity<isq::Work, si::Joule, Vector<f64>> = force.cross(step).convert();
}
