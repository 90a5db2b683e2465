use quantkind::si::symbols::V;
use quantkind::isq;

fn main() {
    let _ = isq::voltage(230.0 * V).im();
}
