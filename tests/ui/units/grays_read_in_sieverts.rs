use quantkind::si::symbols::{Gy, Sv};

fn main() {
    let _ = (3.0 * Gy).value_in(Sv);
}
