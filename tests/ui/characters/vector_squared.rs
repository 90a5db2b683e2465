use quantkind::si::symbols::{m, s};
use quantkind::isq;

fn main() {
    let velocity = isq::Velocity::new(glam::DVec2::X, m / s);
    let _ = velocity.pow::<2>();
}
