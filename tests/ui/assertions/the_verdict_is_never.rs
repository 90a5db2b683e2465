use quantkind::{Per, assert_conversion, isq};

assert_conversion!(Per<isq::Duration, isq::Length> => isq::Speed, Cast);

fn main() {}
