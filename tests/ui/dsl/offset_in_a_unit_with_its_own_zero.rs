mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        origin room = 20 * degree_celsius;
    }
}

fn main() {}
