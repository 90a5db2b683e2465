use quantkind::si::symbols::s;
use quantkind::isq;

fn main() {
    let _ = isq::Height::new(3.0, s);
}
