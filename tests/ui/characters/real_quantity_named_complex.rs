use quantkind::{isq, si};

fn main() {
    let _ = isq::impedance(47.0 * si::ohm);
}
