mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap: length, is_knid;
    }
}

fn main() {}
