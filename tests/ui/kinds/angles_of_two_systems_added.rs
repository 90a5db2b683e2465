use quantkind::{angular, si};

fn main() {
    let _ = 5.0 * si::radian + 3.0 * angular::radian;
}
