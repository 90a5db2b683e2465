use quantkind::si::metre;

mod flight {
    quantkind::quantity_system! {
        extends quantkind::isq;
        origin sea_level: altitude;
        origin ground: altitude;
    }
}

fn main() {
    let _ = flight::sea_level + 900.0 * metre > flight::ground + 50.0 * metre;
}
