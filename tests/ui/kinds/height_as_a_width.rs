use quantkind::si::symbols::m;
use quantkind::{Quantity, isq, si};

fn main() {
    let height = isq::height(3.0 * m);
    let _: Quantity<isq::Width, si::Metre> = height.convert();
}
