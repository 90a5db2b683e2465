use quantkind::si::symbols::m;

fn main() {
    let _ = (2.0 * m).exp();
}
