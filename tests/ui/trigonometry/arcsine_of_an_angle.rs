use quantkind::si;

fn main() {
    let _ = si::asin(0.5 * si::radian);
}
