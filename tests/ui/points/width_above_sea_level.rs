use quantkind::{isq, si};

mod flight {
    quantkind::quantity_system! {
        extends quantkind::isq;
        origin sea_level: altitude;
        origin ground: altitude;
    }
}

fn main() {
    let _ = flight::sea_level + isq::width(2.0 * si::metre);
}
