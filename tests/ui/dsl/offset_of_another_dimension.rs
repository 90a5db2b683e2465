mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        origin sea_level: altitude;
        origin summit = sea_level + 8849 * second;
    }
}

fn main() {}
