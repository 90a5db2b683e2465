mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        fast = kilo(metre / second);
    }
}

fn main() {}
