mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        span: lenght;
    }
}

fn main() {}
