mod system {
    quantkind::quantity_system! {
        number tau = 2 * pi;
    }
}

fn main() {}
