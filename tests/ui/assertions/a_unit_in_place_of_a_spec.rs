use quantkind::{assert_not_addable, isq, si};

assert_not_addable!(si::Metre, isq::Duration);

fn main() {}
