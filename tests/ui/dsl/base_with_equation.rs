mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        currency: base "C", mass / length;
    }
}

fn main() {}
