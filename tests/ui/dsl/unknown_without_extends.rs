mod system {
    quantkind::quantity_system! {
        gap: length;
    }
}

fn main() {}
