use quantkind::si::symbols::m;

fn main() {
    let _ = 2 * m * (0.5 * m);
}
