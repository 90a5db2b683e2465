mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        girth: width + height;
    }
}

fn main() {}
