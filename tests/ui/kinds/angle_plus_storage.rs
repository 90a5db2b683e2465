use quantkind::iec::symbols::bit;
use quantkind::si::symbols::rad;

fn main() {
    let _ = 5.0 * rad + 3.0 * bit;
}
