mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        fine = "fn" 1.234567890123456789012345678901234567891 * metre;
    }
}

fn main() {}
