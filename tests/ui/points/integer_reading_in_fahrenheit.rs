use quantkind::{Point, si, usc};

fn main() {
    let _ = Point::new(20, si::degree_celsius).to(usc::degree_fahrenheit);
}
