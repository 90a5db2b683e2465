use quantkind::si;

fn main() {
    let _ = si::sin(90 * si::degree);
}
