use quantkind::{QuantityIn, si};

fn main() {
    let _: QuantityIn<si::Metre> = std::time::Duration::from_secs(2).into();
}
