mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        smoot = "smoot" 1.702 * m;
    }
}

fn main() {}
