mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        patch: dot(width, height);
    }
}

fn main() {}
