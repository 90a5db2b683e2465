use quantkind::si::symbols::{L, km, m};
use quantkind::isq;

mod motoring {
    quantkind::quantity_system! {
        extends quantkind::isq;
        fuel_consumption: volume / distance;
    }
}

fn main() {
    let _ = motoring::fuel_consumption(0.06 * L / km) + isq::area(2.0 * m * m);
}
