use quantkind::si::symbols::m;
use quantkind::{Quantity, isq, si};

fn main() {
    let length = isq::length(3.0 * m);
    let _: Quantity<isq::Width, si::Metre> = length.convert();
}
