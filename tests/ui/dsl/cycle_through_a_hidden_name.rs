mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        width: width, is_kind;
    }
}

fn main() {}
