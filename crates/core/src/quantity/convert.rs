//! Changes of spec and of unit.

use super::Quantity;
use crate::engine::list::List;
use crate::rules::{
    Casts, Holds, ImplicitFrom, IsPlain, KeepsUnit, Names, SameNumber, ScalesFrom, ScalesTo, Target, UnitFor, rescale,
};
use crate::{One, Representation, Unit, UnitValue};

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
    pub fn to<V: ScalesTo<S, U, R>>(self, _unit: UnitValue<V>) -> Quantity<S, V, R>
    where
        R: Representation,
    {
        Quantity::from_raw(rescale::<U, V, R>(self.value))
    }

    /// The number in another unit, as [`to`](Self::to) would give it.
    ///
    /// # Panics
    /// If an integer overflows in the new unit.
    #[inline(always)]
    #[track_caller]
    pub fn value_in<V: ScalesTo<S, U, R>>(self, _unit: UnitValue<V>) -> R
    where
        R: Representation,
    {
        rescale::<U, V, R>(self.value)
    }
}

/// Whatever converts implicitly to the quantity type `T`: a parameter that takes any fitting spec and unit.
///
/// ```
/// use quantkind::si::symbols::km;
/// use quantkind::{ConvertsTo, Quantity, isq, si};
///
/// fn metres(length: impl ConvertsTo<Quantity<isq::Length, si::Metre>>) -> f64 {
///     length.convert().value()
/// }
/// assert_eq!(metres(isq::height(2.0 * km)), 2000.0);
/// ```
///
/// A bare number converts to a plain ratio or count in the unit `one`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert to `{T}`",
    label = "expected a quantity",
    note = "multiply a number by its unit, and write it in the target's number type (`2.0 * m` for `f64`)"
)]
pub trait ConvertsTo<T> {
    /// The value as a `T`.
    fn convert(self) -> T;
}

impl<S, U, R, ToSpec, ToUnit, ToRep> ConvertsTo<Quantity<ToSpec, ToUnit, ToRep>> for Quantity<S, U, R>
where
    U: List,
    R: Representation + SameNumber<ToRep>,
    ToSpec: ImplicitFrom<S> + Holds<ToRep>,
    ToUnit: ScalesFrom<U, R> + UnitFor<ToSpec>,
{
    #[inline(always)]
    #[track_caller]
    fn convert(self) -> Quantity<ToSpec, ToUnit, ToRep> {
        Quantity::from_raw(rescale::<U, ToUnit, R>(self.value).same())
    }
}

impl<S: IsPlain<U> + Holds<R>, U: UnitFor<S>, R: Representation> ConvertsTo<Quantity<S, U, R>> for R {
    #[inline(always)]
    fn convert(self) -> Quantity<S, U, R> {
        Quantity::from_raw(self)
    }
}

/// Whatever converts implicitly to the spec `S`, in any unit: a parameter that rescales nothing.
///
/// ```
/// use quantkind::si::symbols::km;
/// use quantkind::{QuantityOf, isq};
///
/// fn there_and_back(way: impl QuantityOf<isq::Length>) -> String {
///     (way.into_quantity() * 2.0).to_string()
/// }
/// assert_eq!(there_and_back(isq::distance(3.0 * km)), "6 km");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity of `{S}`",
    label = "expected a quantity held in `{R}`",
    note = "multiply a number by its unit, and write it as an `{R}`"
)]
pub trait QuantityOf<S, R = f64> {
    /// The unit that it came in.
    type Unit: Unit;

    /// The value as an `S`, in its own unit.
    fn into_quantity(self) -> Quantity<S, Self::Unit, R>;
}

impl<S, U, R, ToSpec, ToRep> QuantityOf<ToSpec, ToRep> for Quantity<S, U, R>
where
    U: Unit + KeepsUnit<S, ToSpec, ToRep>,
    R: SameNumber<ToRep>,
{
    type Unit = U;

    #[inline(always)]
    fn into_quantity(self) -> Quantity<ToSpec, U, ToRep> {
        Quantity::from_raw(self.value.same())
    }
}

impl<S: IsPlain<One> + Holds<R>, R: Representation> QuantityOf<S, R> for R {
    type Unit = One;

    #[inline(always)]
    fn into_quantity(self) -> Quantity<S, One, R> {
        Quantity::from_raw(self)
    }
}
