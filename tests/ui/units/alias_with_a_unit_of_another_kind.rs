use quantkind::{Quantity, isq, si};

type Decay = Quantity<isq::Activity, si::Hertz>;

fn main() {
    let _ = Decay::from_value(3.0);
}
