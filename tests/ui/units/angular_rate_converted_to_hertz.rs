use quantkind::si::symbols::{Hz, deg, s};

fn main() {
    let _ = (360.0 * deg / s).to(Hz);
}
