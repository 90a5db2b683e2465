use quantkind::{Quantity, si};

fn main() {
    let _ = Quantity::new(2_u8, si::metre).abs();
}
