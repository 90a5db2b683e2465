mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        #[unit(prefixes(kilo, mili))]
        smoot = "smoot" 1.702 * metre;
    }
}

fn main() {}
