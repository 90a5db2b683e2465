//! Everyday maths on quantities and points, and the standard traits that their numbers have.

mod bounds;
mod checked;
#[cfg(any(feature = "std", feature = "libm"))]
mod functions;
mod habits;
pub(crate) mod overflow;
mod powers;
mod quotients;
mod references;
mod remainder;
mod representation;
mod rounding;
pub(crate) mod rules;
pub(crate) mod sign;
