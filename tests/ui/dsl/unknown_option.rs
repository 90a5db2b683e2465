mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        #[unit(plurals = "smoots")]
        smoot = "smoot" 1.702 * metre;
    }
}

fn main() {}
