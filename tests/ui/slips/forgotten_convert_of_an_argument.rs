use quantkind::si::symbols::m;
use quantkind::{Quantity, isq, si};

fn climb(_: Quantity<isq::Height, si::Metre>) {}

fn main() {
    climb(3.0 * m);
}
