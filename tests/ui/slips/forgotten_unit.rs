use quantkind::isq;

fn main() {
    let _ = isq::height(3.0);
}
