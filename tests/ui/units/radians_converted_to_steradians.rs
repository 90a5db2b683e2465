use quantkind::si::symbols::{rad, sr};

fn main() {
    let _ = (3.0 * rad).to(sr);
}
