use quantkind::Quantity;
use quantkind::si::symbols::{km, nm};

fn main() {
    let _ = Quantity::new(1_i32, km).to(nm);
}
