use quantkind::iec::symbols::bit;
use quantkind::isq;

fn main() {
    let _ = isq::MechanicalEfficiency::new(0.9, bit);
}
