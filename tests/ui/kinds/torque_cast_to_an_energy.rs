use quantkind::si::symbols::{N, m};
use quantkind::isq;

fn main() {
    let _ = isq::torque(3.0 * N * m).cast::<isq::Energy>();
}
