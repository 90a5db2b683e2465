use quantkind::si::symbols::{km, m};

fn main() {
    let _ = (1500 * m).to(km);
}
