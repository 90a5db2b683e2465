mod flight {
    quantkind::quantity_system! {
        extends quantkind::isq;
        origin sea_level: altitude;
        origin ground: altitude;
    }
}

fn main() {
    let _ = flight::ground - flight::ground;
}
