mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        pace: speed, duration / length;
    }
}

fn main() {}
