use bakery::{LoafCount, TrayCount};
use quantkind::one;

fn main() {
    let _ = LoafCount::new(26.0, one) + TrayCount::new(2.0, one);
}
