mod system {
    quantkind::quantity_system! {
        extends quantkind::isq;
        big: length^31;
        bigger: big^31;
        biggest: bigger^2;
    }
}

fn main() {}
