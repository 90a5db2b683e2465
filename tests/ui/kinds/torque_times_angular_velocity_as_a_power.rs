use quantkind::si::symbols::{N, m, rad, s};
use quantkind::{Quantity, isq, si};

fn main() {
    let product = isq::torque(3.0 * N * m) * isq::angular_velocity(2.0 * rad / s);
    let _: Quantity<isq::Power, si::Watt> = product.convert();
}
