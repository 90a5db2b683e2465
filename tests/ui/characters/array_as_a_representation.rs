use quantkind::si::symbols::N;
use quantkind::isq;

fn main() {
    let _ = isq::Force::new([3.0, 4.0], N);
}
