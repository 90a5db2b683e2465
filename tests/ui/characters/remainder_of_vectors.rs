use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let step = isq::Displacement::new(glam::DVec3::ONE, m);
    let _ = step % step;
}
