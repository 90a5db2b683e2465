use quantkind::si::symbols::{rad, sr};

fn main() {
    let _ = 5.0 * rad + 3.0 * sr;
}
