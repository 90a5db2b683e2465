mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        huge: length^32;
    }
}

fn main() {}
