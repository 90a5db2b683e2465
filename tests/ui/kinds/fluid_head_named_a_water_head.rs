use quantkind::si::symbols::m;

mod heads {
    quantkind::quantity_system! {
        extends quantkind::isq;
        fluid_head: height, is_kind;
        water_head: height, is_kind;
    }
}

fn main() {
    let _ = heads::water_head(heads::fluid_head(3.0 * m));
}
