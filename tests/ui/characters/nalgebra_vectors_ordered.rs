use quantkind::si::symbols::N;
use quantkind::isq;

fn main() {
    let force = isq::Force::new(nalgebra::Vector2::new(3.0, 4.0), N);
    let _ = force < -force;
}
