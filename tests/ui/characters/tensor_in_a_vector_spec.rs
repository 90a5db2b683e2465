use quantkind::si::symbols::N;
use quantkind::{Tensor, isq};

fn main() {
    let _ = isq::Force::new(Tensor::new([[1.0, 0.0], [0.0, 1.0]]), N);
}
