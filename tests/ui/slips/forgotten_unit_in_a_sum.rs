use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let _ = isq::height(3.0 * m) + 2.0;
}
