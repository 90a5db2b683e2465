use quantkind::si::symbols::W;
use quantkind::{iec, isq};

fn main() {
    let _ = isq::active_power(30.0 * W) + isq::reactive_power(40.0 * iec::volt_ampere_reactive);
}
