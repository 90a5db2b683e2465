mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        effort: dot(force);
    }
}

fn main() {}
