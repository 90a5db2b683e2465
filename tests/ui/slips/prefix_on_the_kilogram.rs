use quantkind::si::symbols::kg;
use quantkind::si;

fn main() {
    let _ = 3.0 * si::milli(kg);
}
