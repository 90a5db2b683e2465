//! What a quantity's value may be held in.

use core::cmp::Ordering;

use super::{Character, RealScalar};
use crate::engine::list::List;
use crate::number::Number;

/// A type that can hold the value of a quantity.
///
/// It says what character it has, and how to rescale the primitive numbers inside it. Sums and
/// scaling then come from its own `Add`, `Sub`, `Neg`, `Mul` and `Div`.
///
/// ```
/// use quantkind::character::RealScalar;
/// use quantkind::{Quantity, Representation, si};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Measured {
///     mean: f64,
///     deviation: f64,
/// }
///
/// impl Representation for Measured {
///     type Character = RealScalar;
///     type Element = f64;
///
///     fn map_elements(self, rescale: impl Fn(f64) -> f64) -> Self {
///         Self { mean: rescale(self.mean), deviation: rescale(self.deviation) }
///     }
/// }
///
/// let span = Quantity::new(Measured { mean: 2.0, deviation: 0.25 }, si::kilo(si::metre));
/// assert_eq!(span.value_in(si::metre), Measured { mean: 2000.0, deviation: 250.0 });
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be held in `{Self}`",
    label = "not a number, a vector or a tensor",
    note = "implement `quantkind::Representation` for it. Types of nalgebra, glam and num-complex need the feature of that name"
)]
pub trait Representation: Clone {
    /// Its order and field: one of the six types in [`character`](crate::character).
    type Character: Character;
    /// The primitive number that it is made of.
    type Element: Number;

    /// Applies `rescale`, a multiplication by a positive constant, to every number that has the quantity's unit.
    #[must_use]
    fn map_elements(self, rescale: impl Fn(Self::Element) -> Self::Element) -> Self;

    /// The value in `To` for this one in `From`. A primitive number takes a shorter way.
    #[doc(hidden)]
    #[inline(always)]
    #[must_use]
    fn rescaled<From: List, To: List>(self) -> Self {
        self.map_elements(Number::rescale::<From, To>)
    }

    /// Compares values in two units, by `compare` in one of them.
    #[doc(hidden)]
    #[inline(always)]
    fn compare_across<Left: List, Right: List>(
        left: &Self,
        right: &Self,
        compare: impl FnOnce(&Self, &Self) -> Option<Ordering>,
    ) -> Option<Ordering> {
        super::compare::across::<Left, Right, Self>(left, right, compare)
    }
}

#[diagnostic::do_not_recommend]
impl<N: Number> Representation for N {
    type Character = RealScalar;
    type Element = N;

    #[inline(always)]
    fn map_elements(self, rescale: impl Fn(N) -> N) -> N {
        rescale(self)
    }

    #[inline(always)]
    #[track_caller]
    fn rescaled<From: List, To: List>(self) -> N {
        self.rescale::<From, To>()
    }

    #[inline(always)]
    fn compare_across<Left: List, Right: List>(
        left: &N,
        right: &N,
        _: impl FnOnce(&N, &N) -> Option<Ordering>,
    ) -> Option<Ordering> {
        left.compare::<Left, Right>(*right)
    }
}

/// A single number, real or complex: what a quantity can be scaled by.
///
/// Every [`num_traits::Num`] is one. Implement it for a number type of your own that is not.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scalar number",
    note = "implement `quantkind::Scalar` for a number type of your own"
)]
pub trait Scalar {}

#[diagnostic::do_not_recommend]
impl<N: num_traits::Num> Scalar for N {}
