use quantkind::si::symbols::J;
use quantkind::isq;

fn main() {
    let _ = isq::Torque::new(3.0, J);
}
