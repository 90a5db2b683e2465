mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        turn = "tr" 2 * pi * angular::radian;
    }
}

fn main() {}
