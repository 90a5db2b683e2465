use quantkind::si::symbols::{L, g};
use quantkind::{Per, Quantity, si};

mod brewing {
    quantkind::quantity_system! {
        extends quantkind::isq;
        malt: mass;
        strength: malt / volume;
    }
}

fn main() {
    let _: Quantity<brewing::Strength, Per<si::Gram, si::Litre>> = brewing::malt(200.0 * g) / (1.0 * L);
}
