use quantkind::si::symbols::{J, N, m};
use quantkind::isq;

fn main() {
    let _ = isq::torque(3.0 * N * m).to(J);
}
