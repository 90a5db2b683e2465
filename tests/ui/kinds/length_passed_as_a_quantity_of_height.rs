use quantkind::si::symbols::m;
use quantkind::{QuantityOf, isq};

fn climb(_: impl QuantityOf<isq::Height>) {}

fn main() {
    climb(isq::length(3.0 * m));
}
