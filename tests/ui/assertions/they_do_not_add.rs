use quantkind::{assert_addable, isq};

assert_addable!(isq::Torque, isq::Energy);

fn main() {}
