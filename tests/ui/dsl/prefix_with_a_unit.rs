mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        prefix myria = "my" 10000 * metre;
    }
}

fn main() {}
