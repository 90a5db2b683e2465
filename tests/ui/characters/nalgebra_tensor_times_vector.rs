use quantkind::si::symbols::{Pa, m};
use quantkind::isq;

fn main() {
    let stress = isq::Stress::new(nalgebra::Matrix2::new(1.0, 2.0, 2.0, 3.0), Pa);
    let step = isq::Displacement::new(nalgebra::Vector2::new(1.0, 2.0), m);
    let _ = stress * step;
}
