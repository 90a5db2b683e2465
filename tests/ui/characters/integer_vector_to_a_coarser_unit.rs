use quantkind::si::symbols::{km, m};
use quantkind::{Vector, isq};

fn main() {
    let _ = isq::Displacement::new(Vector::new([1500_i32, 20]), m).to(km);
}
