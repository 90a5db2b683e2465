use quantkind::si::symbols::m;
use quantkind::{ConvertsTo, Quantity, isq, si};

fn fits(_: impl ConvertsTo<Quantity<isq::Width, si::Metre>>) {}

fn main() {
    fits(isq::height(3.0 * m));
}
