use quantkind::si::symbols::m;
use quantkind::isq;

fn main() {
    let _: f64 = isq::height(3.0 * m).convert();
}
