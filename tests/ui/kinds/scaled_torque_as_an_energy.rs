use quantkind::si::symbols::{N, m};
use quantkind::{Quantity, isq, si};

fn main() {
    let delivered = isq::torque(3.0 * N * m) * isq::mechanical_efficiency(0.9);
    let _: Quantity<isq::Energy, si::Joule> = delivered.convert();
}
