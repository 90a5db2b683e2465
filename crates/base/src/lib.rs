//! Plain descriptions of quantities and units, and exact arithmetic on them.
//!
//! The compile-time core and the run-time parser both stand on this crate, so they agree on every
//! factor. It is an implementation detail of `quantkind`, with no stable API of its own.
#![no_std]

pub mod exact;
mod exponent;
mod product;
mod spec;
pub mod text;
mod unit;

pub use exponent::Exponent;
pub use product::Product;
pub use spec::{Field, Label, Order, SpecInfo};
pub use unit::{Magnitude, Offset, OriginInfo, PrefixInfo, UnitInfo, UnitRef, UnitTable};
