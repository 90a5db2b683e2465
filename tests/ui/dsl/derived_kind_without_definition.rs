mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        knot = "kn" kind_of speed;
    }
}

fn main() {}
