mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        smoot = 1.702 * metre;
    }
}

fn main() {}
