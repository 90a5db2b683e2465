//! The quantity type.

mod compare;
mod complex;
mod convert;
mod make;
mod parameter;
mod product;
mod sum;
mod vector;

use core::marker::PhantomData;

pub use parameter::{ConvertsTo, QuantityOf};

use crate::UnitValue;
use crate::engine::size::UnitKind;

/// A number of type `R`, in the unit `U`, that is a quantity of the spec `S`.
///
/// It is the number and nothing else in memory, and the number stays in its own unit until a
/// conversion asks for another.
///
/// ```
/// use quantkind::si::symbols::{h, km, m, s};
/// use quantkind::{Per, Quantity, isq, si};
///
/// let trip = isq::distance(90.0 * km);
/// let pace: Quantity<isq::Speed, Per<si::Metre, si::Second>> = (trip / (1.0 * h)).convert();
/// assert_eq!(pace.to_string(), "25 m/s");
/// assert_eq!(pace.value_in(km / h), 90.0);
/// ```
///
/// | To | Write |
/// |---|---|
/// | make one | `2.0 * m`, [`Quantity::new`], `isq::Height::new(2.0, m)`, [`from_value`](Self::from_value) |
/// | read it | [`value`](Self::value), [`value_in`](Self::value_in) |
/// | change its unit | [`to`](Self::to) |
/// | change its spec | [`convert`](Self::convert), [`explicit`](Self::explicit) or `isq::height(q)`, [`cast`](Self::cast) |
#[repr(transparent)]
#[must_use]
pub struct Quantity<S, U, R = f64> {
    pub(crate) value: R,
    pub(crate) marker: PhantomData<fn() -> (S, U)>,
}

/// A quantity of whatever the unit `U` measures: the type of `2.0 * m` is `QuantityIn<si::Metre>`.
pub type QuantityIn<U, R = f64> = Quantity<UnitKind<U>, U, R>;

impl<S, U, R> Quantity<S, U, R> {
    /// Wraps a number with no check.
    #[inline(always)]
    pub(crate) const fn from_raw(value: R) -> Self {
        Self { value, marker: PhantomData }
    }

    /// The number, in the quantity's own unit.
    #[inline(always)]
    pub const fn value(self) -> R
    where
        R: Copy,
    {
        self.value
    }

    /// The same as [`value`](Self::value), for a representation that is not `Copy`.
    #[inline(always)]
    pub fn into_value(self) -> R {
        self.value
    }

    /// The quantity's unit.
    #[must_use]
    pub const fn unit(&self) -> UnitValue<U> {
        UnitValue::NEW
    }
}

impl<S, U, R: Clone> Clone for Quantity<S, U, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::from_raw(self.value.clone())
    }
}

impl<S, U, R: Copy> Copy for Quantity<S, U, R> {}
