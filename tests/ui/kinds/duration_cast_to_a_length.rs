use quantkind::si::symbols::s;
use quantkind::isq;

fn main() {
    let _ = isq::duration(3.0 * s).cast::<isq::Length>();
}
