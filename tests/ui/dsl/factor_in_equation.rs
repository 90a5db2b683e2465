mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        motion: energy, mass * speed^2 / 2;
    }
}

fn main() {}
