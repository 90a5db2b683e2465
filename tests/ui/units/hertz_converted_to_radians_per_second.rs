use quantkind::si::symbols::{Hz, rad, s};

fn main() {
    let _ = (50.0 * Hz).to(rad / s);
}
