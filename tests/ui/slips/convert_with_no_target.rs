use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let _length = isq::height(3.0 * m).convert();
}
