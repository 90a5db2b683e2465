use quantkind::{Quantity, isq, si};

fn metres(text: &str) -> f64 {
    text.parse::<Quantity<isq::Length, si::Metre>>().unwrap().value()
}
