use quantkind::{angular, si};

fn main() {
    let _ = angular::sin(30.0 * si::degree);
}
