mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        nothing = "nil" 0 * metre;
    }
}

fn main() {}
