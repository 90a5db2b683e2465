mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        #[unit(ascii = "Å")]
        angstrom = "Å" 1e-10 * metre;
    }
}

fn main() {}
