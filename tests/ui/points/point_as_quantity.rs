use quantkind::{Point, QuantityIn, si};

fn main() {
    let _: QuantityIn<si::Kelvin> = Point::new(20.0, si::degree_celsius).convert();
}
