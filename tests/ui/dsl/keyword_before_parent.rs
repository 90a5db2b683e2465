mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap: is_kind, length;
    }
}

fn main() {}
