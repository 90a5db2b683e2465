use quantkind::{ConvertsTo, Dimensionless, Percent, Quantity};

fn main() {
    let _: Quantity<Dimensionless, Percent> = 5.0_f64.convert();
}
