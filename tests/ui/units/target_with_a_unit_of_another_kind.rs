use quantkind::si::symbols::s;
use quantkind::{Quantity, isq, si};

fn main() {
    let _: Quantity<isq::Activity, si::Hertz> = (3.0 / s).convert();
}
