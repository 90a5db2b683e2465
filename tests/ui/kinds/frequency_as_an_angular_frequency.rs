use quantkind::si::symbols::Hz;
use quantkind::{Per, Quantity, isq, si};

fn main() {
    let frequency = isq::frequency(50.0 * Hz);
    let _: Quantity<isq::AngularFrequency, Per<si::Radian, si::Second>> = frequency.convert();
}
