mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        back = "bk" -2 * metre;
    }
}

fn main() {}
