//! Division straight into a unit, so that an integer keeps its digits.

use super::rules::RoundsTo;
use crate::engine::list::{DivInto, List};
use crate::engine::term::Term;
use crate::number::change::Between;
use crate::rules::SameNumber;
use crate::{Number, One, Per, Pow, Quantity, UnitValue};

type Reciprocal<U> = DivInto<U, One>;
type Quotient<U, Divisor> = DivInto<Divisor, U>;

/// Division into a unit.
impl<S: Term, U: List, R> Quantity<S, U, R> {
    /// The quotient in a given unit. It scales before it divides, so an integer is truncated only once.
    ///
    /// ```
    /// use quantkind::si::symbols::{km, m, s};
    ///
    /// assert_eq!((1 * km).div_to(8 * s, m / s).value(), 125);
    /// assert_eq!((1 * km / (8 * s)).value(), 0);
    /// ```
    ///
    /// # Panics
    /// If an integer divisor is zero, or the result does not fit.
    #[inline]
    #[track_caller]
    pub fn div_to<DivisorSpec: Term, DivisorUnit: List, V>(
        self,
        divisor: Quantity<DivisorSpec, DivisorUnit, impl SameNumber<R>>,
        _unit: UnitValue<V>,
    ) -> Quantity<Per<S, DivisorSpec>, V, R>
    where
        V: RoundsTo<Per<S, DivisorSpec>, Quotient<U, DivisorUnit>, R>,
        R: Number,
    {
        Quantity::from_raw(self.value.quotient::<Between<Quotient<U, DivisorUnit>, V>>(divisor.value.same()))
    }

    /// [`div_to`](Self::div_to), or `None` where that would panic or a float would not be finite.
    #[inline]
    pub fn checked_div_to<DivisorSpec: Term, DivisorUnit: List, V>(
        self,
        divisor: Quantity<DivisorSpec, DivisorUnit, impl SameNumber<R>>,
        _unit: UnitValue<V>,
    ) -> Option<Quantity<Per<S, DivisorSpec>, V, R>>
    where
        V: RoundsTo<Per<S, DivisorSpec>, Quotient<U, DivisorUnit>, R>,
        R: Number,
    {
        let quotient = self.value.checked_quotient::<Between<Quotient<U, DivisorUnit>, V>>(divisor.value.same());
        quotient.map(Quantity::from_raw)
    }

    /// The reciprocal in a given unit. It scales before it divides, so an integer is truncated only once.
    ///
    /// ```
    /// use quantkind::si::symbols::{Hz, ms};
    ///
    /// assert_eq!((50 * Hz).recip_to(ms).value(), 20);
    /// ```
    ///
    /// # Panics
    /// If an integer is zero, or the result does not fit.
    #[inline]
    #[track_caller]
    pub fn recip_to<V>(self, _unit: UnitValue<V>) -> Quantity<Pow<S, -1>, V, R>
    where
        V: RoundsTo<Pow<S, -1>, Reciprocal<U>, R>,
        R: Number,
    {
        Quantity::from_raw(R::UNITY.quotient::<Between<Reciprocal<U>, V>>(self.value))
    }

    /// [`recip_to`](Self::recip_to), or `None` where that would panic or a float would not be finite.
    #[inline]
    pub fn checked_recip_to<V>(self, _unit: UnitValue<V>) -> Option<Quantity<Pow<S, -1>, V, R>>
    where
        V: RoundsTo<Pow<S, -1>, Reciprocal<U>, R>,
        R: Number,
    {
        R::UNITY.checked_quotient::<Between<Reciprocal<U>, V>>(self.value).map(Quantity::from_raw)
    }
}
