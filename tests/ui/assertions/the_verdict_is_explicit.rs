use quantkind::{assert_conversion, isq};

assert_conversion!(isq::Length => isq::Width, Implicit);

fn main() {}
