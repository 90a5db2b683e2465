//! A system at the root of a crate, without std and under a renamed dependency.
#![no_std]
#![deny(warnings)]

units::quantity_system! {
    extends units::si;

    /// The height of a column of fluid.
    head: height, is_kind;
    #[unit(prefixes(kilo))]
    hand = "hh" 0.1016 * metre;
}

units::assert_conversion!(Head => units::isq::Height, Explicit);
units::assert_not_addable!(Head, units::isq::Height);
