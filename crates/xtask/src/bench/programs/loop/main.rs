// A ball that bounces, in small steps of time. The result is its last height and the highest, in metres.
fn main() {
    println!("{:?}", bounce(std::hint::black_box(3_000_000)));
}
