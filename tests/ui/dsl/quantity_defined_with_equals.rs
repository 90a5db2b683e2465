mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        pace = duration / length;
    }
}

fn main() {}
