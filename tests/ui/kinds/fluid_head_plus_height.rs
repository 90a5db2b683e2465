use quantkind::si::symbols::m;
use quantkind::isq;

mod heads {
    quantkind::quantity_system! {
        extends quantkind::isq;
        fluid_head: height, is_kind;
        water_head: height, is_kind;
    }
}

fn main() {
    let _ = heads::fluid_head(3.0 * m) + isq::height(5.0 * m);
}
