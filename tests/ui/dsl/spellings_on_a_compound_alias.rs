mod system {
    quantkind::quantity_system! {
        extends quantkind::si;
        #[unit(spellings("kph"))]
        road_speed = kilo(metre) / hour;
    }
}

fn main() {}
