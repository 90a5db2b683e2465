mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        smoot = "smoot" 1.702 * length;
    }
}

fn main() {}
