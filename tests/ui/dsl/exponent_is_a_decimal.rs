mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        root: length^0.5;
    }
}

fn main() {}
