mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap: length;
        gap: width;
    }
}

fn main() {}
