use quantkind::si::symbols::{J, N, m};
use quantkind::isq;

fn main() {
    let _ = isq::torque(5.0 * N * m) + isq::energy(3.0 * J);
}
