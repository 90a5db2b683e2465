//! Changes of spec and of unit.

use super::Quantity;
use crate::engine::list::List;
use crate::number::fit::{UnitFit, assert_fits};
use crate::rules::{Casts, ImplicitFrom, Names, SameNumber, ScalesFrom, Target, UnitFor, rescale};
use crate::{Representation, UnitValue};

impl<S, U: List, R> Quantity<S, U, R> {
    /// Converts implicitly, to the spec and unit that the context asks for.
    ///
    /// This takes a width for a length, or a product for the quantity that it is. It never claims more
    /// than the quantity already says.
    ///
    /// ```
    /// use quantkind::si::symbols::km;
    /// use quantkind::{Quantity, isq, si};
    ///
    /// let length: Quantity<isq::Length, si::Metre> = isq::width(2.0 * km).convert();
    /// assert_eq!(length.value(), 2000.0);
    /// ```
    ///
    /// # Panics
    /// If an integer overflows in the new unit.
    #[inline(always)]
    #[track_caller]
    pub fn convert<T: Target<Spec: ImplicitFrom<S>, Unit: ScalesFrom<U, R>>>(self) -> T
    where
        R: Representation + SameNumber<T::Rep>,
    {
        assert_fits!(UnitFit::<U, T::Unit, R>::MISFIT);
        T::wrap(rescale::<U, T::Unit, R>(self.value).same())
    }

    /// Says that this quantity is a `T`, as a length may be a width. The unit is kept.
    ///
    /// Each named quantity has a function that does the same: `isq::width(length)`.
    #[inline(always)]
    pub fn explicit<T>(self) -> Quantity<T, U, R>
    where
        U: Names<S, T, R>,
    {
        Quantity::from_raw(self.value)
    }

    /// Takes this quantity for another of its kind, such as a height for a width. The unit is kept.
    #[inline(always)]
    pub fn cast<T>(self) -> Quantity<T, U, R>
    where
        U: Casts<S, T, R>,
    {
        Quantity::from_raw(self.value)
    }

    /// The same quantity in another unit.
    ///
    /// An integer takes only a whole factor, so that nothing is lost; [`round_to`](Self::round_to) takes any.
    ///
    /// ```
    /// use quantkind::si::symbols::{km, m};
    ///
    /// assert_eq!((3 * km).to(m).to_string(), "3000 m");
    /// ```
    ///
    /// # Panics
    /// If an integer overflows in the new unit.
    #[inline(always)]
    #[track_caller]
    pub fn to<V: UnitFor<S> + ScalesFrom<U, R>>(self, _unit: UnitValue<V>) -> Quantity<S, V, R>
    where
        R: Representation,
    {
        assert_fits!(UnitFit::<U, V, R>::MISFIT);
        Quantity::from_raw(rescale::<U, V, R>(self.value))
    }

    /// The number in another unit, as [`to`](Self::to) would give it.
    ///
    /// # Panics
    /// If an integer overflows in the new unit.
    #[inline(always)]
    #[track_caller]
    pub fn value_in<V: UnitFor<S> + ScalesFrom<U, R>>(self, _unit: UnitValue<V>) -> R
    where
        R: Representation,
    {
        assert_fits!(UnitFit::<U, V, R>::MISFIT);
        rescale::<U, V, R>(self.value)
    }
}
