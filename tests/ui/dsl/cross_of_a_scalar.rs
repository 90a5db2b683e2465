mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        twist: cross(position_vector, mass);
    }
}

fn main() {}
