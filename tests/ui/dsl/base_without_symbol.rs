mod system {
    quantkind::quantity_system! {
        currency: base;
    }
}

fn main() {}
