use quantkind::si;

fn main() {
    let _ = si::sin(1.0);
}
