mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        drift: velocity, vector, tensor;
    }
}

fn main() {}
