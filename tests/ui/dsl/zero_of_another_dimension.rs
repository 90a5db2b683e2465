mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        cold_metre = "cm0" metre, origin ice_point;
    }
}

fn main() {}
