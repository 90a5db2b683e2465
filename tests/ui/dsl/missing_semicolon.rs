mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap: length
        span: length;
    }
}

fn main() {}
