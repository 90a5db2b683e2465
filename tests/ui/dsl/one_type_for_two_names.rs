mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        gap_2: length;
        gap2: length;
    }
}

fn main() {}
