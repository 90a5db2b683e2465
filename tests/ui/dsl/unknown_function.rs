mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        effort: dott(force, displacement);
    }
}

fn main() {}
