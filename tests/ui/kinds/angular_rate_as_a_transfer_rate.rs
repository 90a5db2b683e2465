use quantkind::si::symbols::s;
use quantkind::{iec, isq, one};

fn main() {
    let _ = (isq::angular_measure(3.0 * one) / (2.0 * s)).cast::<iec::TransferRate>();
}
