mod system {
    quantkind::quantity_system! {
        extends quantkind::si, quantkind::angular;
        turn = "tr" 2 * pi * radian;
    }
}

fn main() {}
