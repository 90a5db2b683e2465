use quantkind::{ConvertsTo, One, Quantity};

mod shop {
    quantkind::quantity_system! {
        bolt_count: dimensionless;
        nut_count: dimensionless;
    }
}

fn pack(_: impl ConvertsTo<Quantity<shop::BoltCount, One, i32>>) {}

fn main() {
    pack(shop::nut_count(12));
}
