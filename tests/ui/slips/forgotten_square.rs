use quantkind::si::symbols::{kg, m, s};
use quantkind::isq;

fn main() {
    let (mass, speed) = (isq::mass(2.0 * kg), isq::speed(3.0 * m / s));
    let _ = isq::kinetic_energy(0.5 * mass * speed);
}
