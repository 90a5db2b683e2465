//! Readings on a scale.

pub(crate) mod origin;

pub use origin::{NaturalZero, OriginValue};
