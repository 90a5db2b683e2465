use quantkind::{Quantity, isq, si};

fn main() {
    let _ = Quantity::<si::Metre, isq::Length>::from_value(3.0);
}
