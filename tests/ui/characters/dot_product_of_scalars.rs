use quantkind::si::symbols::{N, m};
use quantkind::isq;

fn main() {
    let _ = isq::force(3.0 * N).dot(isq::displacement(2.0 * m));
}
