//! The rules that the compiler checks, as traits.
//!
//! You meet these in signatures and in error messages, and need one as a bound only in code that is
//! generic over two specs or two units at once. The library implements them for every case that the
//! rules allow. They are not for other crates to implement, and their hidden items may change.
//!
//! | To | Require |
//! |---|---|
//! | make a `Quantity<S, U, R>` | `U:` [`UnitFor<S>`], `S:` [`Holds<R>`] |
//! | change from the unit `U` to `V` | `V:` [`UnitFor<S>`] `+` [`ScalesFrom<U, R>`] |
//! | add or compare an `A` and a `B` | `A:` [`AddsTo<B>`] |
//! | convert a quantity `Q` to the type `T` | `Q:` [`ConvertsTo<T>`](crate::ConvertsTo) |
//!
//! ```
//! use quantkind::rules::AddsTo;
//! use quantkind::{Common, Quantity, Spec, Unit, isq, si};
//!
//! fn half_perimeter<A, B, U>(a: Quantity<A, U>, b: Quantity<B, U>) -> Quantity<Common<A, B>, U>
//! where
//!     A: AddsTo<B>,
//!     B: Spec,
//!     U: Unit,
//! {
//!     a + b
//! }
//! assert_eq!(half_perimeter(isq::width(2.0 * si::metre), isq::height(1.0 * si::metre)).value(), 3.0);
//! ```

mod conversion;
mod multiplier;
mod operand;
mod order;
mod product;
pub mod refusals;
mod sum;
mod validity;

pub use conversion::{Casts, ImplicitFrom, IsPartOf, KeepsUnit, Names, ScalesFrom, Target};
pub use multiplier::Multiplier;
pub use operand::{Operand, SameNumber, TakesBare};
pub use order::{FollowsOrdered, Ordered, ReadsAsAmount};
pub use product::{Divides, DividesBy, Divisor, Multiplies, MultipliesBy, ScalesVector};
pub use sum::{AddsInPlace, AddsTo, Aligns, Compares, HasSumWith, IsPlain, MeetsUnit, MixedUnits, Rescales, SameUnit};
pub use validity::{Holds, IsAmount, IsSpec, IsUnit, Makes, UnitFor};

pub use crate::engine::definition::Unprefixed;
pub use crate::engine::size::HasKind;
pub use crate::product::{InRange, ToThe};
pub(crate) use conversion::{CheckFactor, rescale};
pub(crate) use validity::CheckUnit;

pub use crate::maths::overflow::{DividesInRange, NegatesInRange};
pub use crate::maths::rules::{HasPowers, HasReciprocal, IsFloat, IsRatio, RoundsTo};
pub use crate::maths::sign::HasSign;
pub use crate::point::compare::ComparesWithPoint;
pub use crate::point::convert::PointTarget;
pub use crate::point::plans::{ComparesReadings, Moves, RescalesReading, SameOrigin, Subtracts, TwoOrigins};
pub use crate::point::rules::{Locates, MeetsOrigin, Starts, ZeroFor};
