mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        tonne = kilo(kilogram);
    }
}

fn main() {}
