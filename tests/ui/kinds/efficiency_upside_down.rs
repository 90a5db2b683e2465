use quantkind::si::symbols::J;
use quantkind::isq;

fn main() {
    let _ = isq::thermodynamic_efficiency(isq::heat(8.0 * J) / isq::work(3.0 * J));
}
