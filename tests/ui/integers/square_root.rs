use quantkind::si::symbols::m;

fn main() {
    let _ = (4 * m * m).sqrt();
}
