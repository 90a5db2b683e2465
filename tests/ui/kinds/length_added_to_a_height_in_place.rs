use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let mut height = isq::height(5.0 * m);
    height += isq::length(3.0 * m);
}
