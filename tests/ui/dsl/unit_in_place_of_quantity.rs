mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        pace: duration / metre;
    }
}

fn main() {}
