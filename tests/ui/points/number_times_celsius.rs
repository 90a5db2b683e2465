use quantkind::si::degree_celsius;

fn main() {
    let _ = 20.0 * degree_celsius;
}
