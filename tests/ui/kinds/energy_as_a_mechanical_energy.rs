use quantkind::si::symbols::J;
use quantkind::{Quantity, isq, si};

fn main() {
    let energy = isq::energy(3.0 * J);
    let _: Quantity<isq::MechanicalEnergy, si::Joule> = energy.convert();
}
