use quantkind::si::symbols::{m, s};
use quantkind::si;

fn main() {
    let _ = 3.0 * si::kilo(m / s);
}
