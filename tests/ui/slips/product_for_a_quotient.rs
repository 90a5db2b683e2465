use quantkind::si::symbols::{m, s};
use quantkind::{Per, Quantity, isq, si};

fn main() {
    let (way, time) = (isq::distance(100.0 * m), isq::duration(9.6 * s));
    let _: Quantity<isq::Speed, Per<si::Metre, si::Second>> = (way * time).convert();
}
