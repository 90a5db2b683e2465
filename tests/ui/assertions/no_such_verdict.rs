use quantkind::{assert_conversion, isq};

assert_conversion!(isq::Height => isq::Width, Sideways);

fn main() {}
