use quantkind::si::degree;

fn main() {
    let _ = (90.0 * degree).number();
}
