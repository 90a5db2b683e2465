use quantkind::si::symbols::V;
use quantkind::isq;

fn main() {
    let _ = isq::VoltagePhasor::new(230.0, V);
}
