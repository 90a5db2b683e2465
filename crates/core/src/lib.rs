//! Quantities, points and the rules between them. Use them through the `quantkind` crate.
#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod engine;
mod interop;
mod maths;
mod number;
mod point;
mod text;

pub use interop::*;
pub use maths::*;
pub use number::*;
pub use point::*;
pub use text::*;

/// What generated code needs. Not part of the public API.
#[doc(hidden)]
pub mod __private {}
