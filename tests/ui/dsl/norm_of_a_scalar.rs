mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        size: norm(mass);
    }
}

fn main() {}
