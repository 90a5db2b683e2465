use quantkind::si::symbols::{m, s};

fn main() {
    let _ = (1500 * m).round_to(s);
}
