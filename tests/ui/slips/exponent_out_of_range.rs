use quantkind::si::symbols::m;

fn main() {
    let _ = (3.0 * m).pow::<40>();
}
