mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        self_: length;
    }
}

fn main() {}
