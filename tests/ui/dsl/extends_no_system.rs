mod system {
    quantkind::quantity_system! {
        extends core::mem;
    }
}

fn main() {}
