use quantkind::si::symbols::{m, s};

fn main() {
    let _ = (3.0 * m).to(s);
}
