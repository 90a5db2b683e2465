mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        turn = "tr" kind_of angular_measure;
    }
}

fn main() {}
