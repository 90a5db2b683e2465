use quantkind::si::symbols::m;

fn main() {
    let _ = 0.5 * m * 2;
}
