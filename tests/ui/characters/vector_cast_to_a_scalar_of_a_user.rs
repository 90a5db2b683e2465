use quantkind::si::symbols::{m, s};
use quantkind::Vector;

mod sailing {
    quantkind::quantity_system! {
        extends quantkind::isq;
        current: velocity;
        log_speed: speed;
    }
}

fn main() {
    let current = sailing::Current::new(Vector::new([1.0, 2.0]), m / s);
    let _ = current.cast::<sailing::LogSpeed>();
}
