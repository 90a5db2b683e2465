use quantkind::si::symbols::{kg, m, s};
use quantkind::{Quantity, isq, si};

fn main() {
    let lifted = isq::mass(2.0 * kg) * isq::acceleration_of_free_fall(9.8 * m / s / s) * isq::height(3.0 * m);
    let _: Quantity<isq::KineticEnergy, si::Joule> = lifted.convert();
}
