use quantkind::si::symbols::m;
use quantkind::{Quantity, isq, si};

mod heads {
    quantkind::quantity_system! {
        extends quantkind::isq;
        fluid_head: height, is_kind;
        water_head: height, is_kind;
    }
}

fn main() {
    let _: Quantity<isq::Height, si::Metre> = heads::fluid_head(3.0 * m).convert();
}
