use quantkind::si::symbols::{m, s};

fn main() {
    let _ = 5.0 * m + 3.0 * s;
}
