mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        spread: outer(stress, force);
    }
}

fn main() {}
