use quantkind::si::symbols::m;

fn main() {
    let _ = m.pow::<40>();
}
