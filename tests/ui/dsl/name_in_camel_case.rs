mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        FluidHead: height;
    }
}

fn main() {}
