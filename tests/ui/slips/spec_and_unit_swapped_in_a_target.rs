use quantkind::si::symbols::m;
use quantkind::{Quantity, isq, si};

fn main() {
    let _: Quantity<si::Metre, isq::Length> = (3.0 * m).convert();
}
