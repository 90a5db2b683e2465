use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let step = isq::Displacement::new(glam::Vec3::X, m);
    let _ = step * step;
}
