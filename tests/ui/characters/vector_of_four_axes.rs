use quantkind::Vector;

fn main() {
    let _ = Vector::new([1.0, 2.0, 3.0, 4.0]);
}
