//! Quantities, points and the rules between them. Use them through the `quantkind` crate.
#![no_std]

#[cfg(feature = "std")]
extern crate std;

pub mod character;
mod engine;
mod interop;
mod maths;
mod number;
mod plain;
mod point;
mod private;
mod product;
mod quantity;
pub mod rules;
mod spec;
mod text;
mod unit;

pub use character::representation::{Representation, Scalar};
pub use character::tensor::Tensor;
pub use character::vector::Vector;
pub use interop::*;
pub use number::*;
pub use plain::*;
pub use point::*;
pub use product::{By, Over, Per, Pow, Raised, Times};
pub use quantity::{ConvertsTo, Quantity, QuantityIn, QuantityOf};
pub use spec::{Common, Conversion, Kind, KindOf, Parent, Spec, addable, conversion};
pub use text::*;
pub use unit::{Unit, UnitValue, same_size};

/// What generated code needs. Not part of the public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::private::*;
}
