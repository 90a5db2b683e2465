use quantkind::si::symbols::m;
use quantkind::si;

fn main() {
    let _ = 3.0 * si::kilo(si::mega(m));
}
