use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let height = isq::height(3.0 * m);
    let _ = isq::width(height);
}
