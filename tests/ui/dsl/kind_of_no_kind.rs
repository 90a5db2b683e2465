mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        stride = "str" 0.75 * metre, kind_of width;
    }
}

fn main() {}
