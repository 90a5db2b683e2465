use quantkind::Quantity;
use quantkind::si::symbols::{km, nm};

fn main() {
    assert_eq!(Quantity::new(1_i64, km).to(nm).value(), 1_000_000_000_000);
}
