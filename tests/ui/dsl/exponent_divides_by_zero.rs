mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        root: length^(1/0);
    }
}

fn main() {}
