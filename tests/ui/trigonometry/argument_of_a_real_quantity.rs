use quantkind::si;

fn main() {
    let _ = si::arg(230.0 * si::volt);
}
