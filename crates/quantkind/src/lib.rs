//! Physical quantities checked at compile time.
//!
//! quantkind tells a width from a height, a hertz from a becquerel and a torque from an energy. A quantity is its
//! number and nothing else in memory.
//!
//! ```
//! use quantkind::si::symbols::{h, km, m, s};
//! use quantkind::{Per, Quantity, isq, si};
//!
//! type Speed = Quantity<isq::Speed, Per<si::Metre, si::Second>>;
//!
//! let trip = isq::distance(90.0 * km);
//! let speed: Speed = (trip / (1.0 * h)).convert();
//! assert_eq!(speed.to_string(), "25 m/s");
//! assert!(speed > 20.0 * m / s);
//! ```
//!
//! A [`Quantity`] has a *spec*, which says what is measured, a unit and a number type. Arithmetic works out the spec
//! and the unit of its result, and [`convert`](Quantity::convert) turns that into the type that you ask for, if the
//! rules allow it. Where the compiler says "mismatched types" of two quantities, `.convert()` is what is missing.
//!
//! | Level | Example | Written |
//! |---|---|---|
//! | implicit | width to length | [`q.convert()`](Quantity::convert) |
//! | explicit | length to width | `isq::width(q)` or [`q.explicit::<isq::Width>()`](Quantity::explicit) |
//! | cast | height to width | [`q.cast::<isq::Width>()`](Quantity::cast) |
//! | never | frequency to activity | |
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | amounts and differences | [`Quantity`], [`QuantityIn`] |
//! | readings on a scale, such as temperatures | [`Point`], [`PointIn`] |
//! | products of specs or of units | [`Times`], [`Per`], [`Pow`] |
//! | any quantity of a kind, and the spec of a sum | [`KindOf`], [`Common`] |
//! | ratios and counts | [`Dimensionless`], [`one`], [`percent`] |
//! | parameters and generic code | [`ConvertsTo`], [`QuantityOf`], [`Spec`], [`Unit`], [`Float`], [`rules`] |
//! | vectors, tensors and your own number types | [`Vector`], [`Tensor`], [`Representation`], [`character`] |
//! | quantities and units of your own | [`quantity_system!`] |
//! | testing them | [`assert_conversion!`], [`assert_addable!`], [`assert_not_addable!`] |
//! | reading text | [`Parser`], [`AnyQuantity`] |
//!
//! The manual is in the folder `docs` of the source repository.
//!
//! # Systems
//!
//! Each is a module, behind the feature of its name. A definition gives a type and a value: `isq::Height` and the
//! function `isq::height`, `si::Metre` and the constant `si::metre`. Short names such as `km` are in each system's
//! `symbols`.
//!
//! | Module | Holds | Default |
//! |---|---|---|
//! | [`isq`] | the quantities of ISO 80000 | yes |
//! | [`si`] | the SI's units and prefixes, and trigonometry | yes |
//! | [`angular`] | angle as a dimension of its own | yes |
//! | [`iec`] | information, and the binary prefixes | yes |
//! | [`isq_extended`], [`isq_angle`] | further quantities; the ISQ with angle as a dimension | |
//! | [`yard_pound`], [`imperial`], [`usc`], [`typographic`] | customary units | |
//! | [`cgs`], [`engineering`], [`iau`], [`astronomy`] | specialist units | |
//! | [`constants`] | physical constants | |
//!
//! # Features
//!
//! Features only add: none changes a result.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default), `libm` | roots, logarithms and trigonometry; all else works without either |
//! | `catalogue` | every system that is not a default |
//! | `macros` | [`quantity_system!`] |
//! | `parse` | `FromStr`, [`Parser`] and [`AnyQuantity`] |
//! | `serde` | `Serialize` and `Deserialize`, and `parse` |
//! | `num-complex`, `nalgebra`, `glam` | those crates' types as the value of a quantity |
//! | `approx`, `bytemuck` | those crates' traits |
//!
//! The model of quantities, kinds and characters is that of [mp-units](https://github.com/mpusz/mp-units). The data
//! come from ISO 80000, IEC 80000, the SI Brochure and the other sources that each definition names.
#![no_std]
#![cfg_attr(
    not(all(feature = "catalogue", feature = "iec", feature = "macros", feature = "parse")),
    allow(rustdoc::broken_intra_doc_links, reason = "the front page links to optional items")
)]

mod assertions;
mod dsl;
mod systems;

#[doc(inline)]
pub use quantkind_core::*;
#[allow(unused_imports, reason = "every system is optional")]
pub use systems::*;

/// What generated code needs. Not part of the public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::assertions::private::*;
    #[allow(unused_imports, reason = "the macro is optional")]
    pub use crate::dsl::private::*;
    pub use quantkind_core::__private::*;
}
