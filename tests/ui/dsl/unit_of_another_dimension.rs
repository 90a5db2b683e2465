mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        beat = "bt" 2 * second, kind_of frequency;
    }
}

fn main() {}
