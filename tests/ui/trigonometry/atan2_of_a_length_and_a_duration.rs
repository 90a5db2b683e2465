use quantkind::si;

fn main() {
    let _ = si::atan2(1.0 * si::metre, 1.0 * si::second);
}
