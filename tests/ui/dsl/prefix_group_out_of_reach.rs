mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        #[unit(prefixes(binary))]
        word = "wd" 16;
    }
}

fn main() {}
