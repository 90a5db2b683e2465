//! Quantities with the types and traits of the standard library and of other crates.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
mod duration;

pub use duration::{DurationError, DurationSecond};
