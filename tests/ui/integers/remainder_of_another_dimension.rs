use quantkind::si::symbols::{m, s};

fn main() {
    let _ = (7 * m) % (2 * s);
}
