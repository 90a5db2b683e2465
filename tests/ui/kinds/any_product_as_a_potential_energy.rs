use quantkind::si::symbols::{kg, m, s};
use quantkind::{Quantity, isq, si};

fn main() {
    let product = isq::mass(2.0 * kg) * isq::length(3.0 * m).pow::<2>() / isq::duration(4.0 * s).pow::<2>();
    let _: Quantity<isq::GravitationalPotentialEnergy, si::Joule> = product.convert();
}
