use quantkind::si::symbols::m;
use quantkind::{ConvertsTo, Quantity, isq, si};

fn climb(_: impl ConvertsTo<Quantity<isq::Height, si::Metre>>) {}

fn main() {
    climb(3 * m);
}
