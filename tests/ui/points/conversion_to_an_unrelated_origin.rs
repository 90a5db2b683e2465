use quantkind::{Point, isq, si};

mod flight {
    quantkind::quantity_system! {
        extends quantkind::isq;
        origin sea_level: altitude;
        origin ground: altitude;
    }
}

fn main() {
    let _: Point<isq::Altitude, si::Metre, flight::Ground> = (flight::sea_level + 900.0 * si::metre).convert();
}
