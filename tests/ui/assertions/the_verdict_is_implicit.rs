use quantkind::{assert_conversion, isq};

assert_conversion!(isq::Width => isq::Length, Explicit);

fn main() {}
