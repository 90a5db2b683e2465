use quantkind::Point;
use quantkind::si::degree_celsius;

fn main() {
    let room = Point::new(20.0, degree_celsius);
    let _ = room * 2.0;
}
