use quantkind::{isq, one};

fn main() {
    let _ = isq::angular_measure(3.0 * one) < 4.0;
}
