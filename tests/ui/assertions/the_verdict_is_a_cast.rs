use quantkind::{assert_conversion, isq};

assert_conversion!(isq::Height => isq::Width, Explicit);

fn main() {}
