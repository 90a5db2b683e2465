use quantkind::si::symbols::{L, kg};
use quantkind::isq;

mod brewing {
    quantkind::quantity_system! {
        extends quantkind::isq;
        malt: mass;
        strength: malt / volume;
    }
}

fn main() {
    let _ = brewing::strength(isq::volume(20.0 * L) / brewing::malt(4.0 * kg));
}
