//! Units as types and as values.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;
use core::ops::{Div, Mul};

use quantkind_base::text::write_unit;

use crate::engine::list::{DivInto, List, MulInto};
use crate::engine::logic::Bool;
use crate::engine::size::{HasKind, SameSize};
use crate::rules::{InRange, IsUnit, MeetsUnit, SameUnit, ToThe};
use crate::{Per, Pow, Spec, Times};

/// A unit: a named one, with or without a prefix, or a product of those.
///
/// ```
/// use quantkind::{Per, Pow, Unit, si};
///
/// let symbol = Per::<si::Metre, Pow<si::Second, 2>>::symbol();
/// assert_eq!(format!("{symbol} {symbol:#}"), "m/s² m/s^2");
/// ```
pub trait Unit: IsUnit + HasKind<Kind: Spec> + MeetsUnit<Self, Finer = Self, Plan = SameUnit> {
    /// The unit as a value, as [`si::metre`](UnitValue) is for `si::Metre`.
    const VALUE: UnitValue<Self> = UnitValue::NEW;

    /// Its symbol: `m/s²`, or in ASCII with `{:#}`. That of [`One`](crate::One) is empty.
    #[must_use]
    fn symbol() -> impl Display {
        Self::VALUE
    }
}

impl<U: IsUnit + HasKind<Kind: Spec> + MeetsUnit<U, Finer = U, Plan = SameUnit>> Unit for U {}

/// Whether two units have one size, as the joule and the newton metre have.
#[must_use]
pub const fn same_size<A: IsUnit, B: IsUnit>() -> bool {
    SameSize::<A, B>::VALUE
}

/// The unit `U` as a value, such as `si::metre` or `km / h`. It takes no space, and prints as its symbol.
///
/// A number times a unit is a quantity. Units multiply and divide with `*` and `/`, or in a constant
/// with [`times`](Self::times) and [`per`](Self::per).
pub struct UnitValue<U>(PhantomData<fn() -> U>);

impl<U> UnitValue<U> {
    pub(crate) const NEW: Self = Self(PhantomData);
}

#[allow(clippy::unused_self, reason = "a unit is all in its type")]
impl<U: List> UnitValue<U> {
    /// The product of two units.
    #[must_use]
    pub const fn times<V: List>(self, _: UnitValue<V>) -> UnitValue<Times<U, V>> {
        UnitValue::NEW
    }

    /// The quotient of two units.
    #[must_use]
    pub const fn per<V: List>(self, _: UnitValue<V>) -> UnitValue<Per<U, V>> {
        UnitValue::NEW
    }

    /// This unit to the power `N`.
    #[must_use]
    pub const fn pow<const N: i32>(self) -> UnitValue<Pow<U, N>>
    where
        ToThe<N>: InRange,
    {
        UnitValue::NEW
    }

    /// The square root of this unit, as in `V / Hz.sqrt()`.
    #[must_use]
    pub const fn sqrt(self) -> UnitValue<Pow<U, 1, 2>> {
        UnitValue::NEW
    }

    /// The cube root of this unit.
    #[must_use]
    pub const fn cbrt(self) -> UnitValue<Pow<U, 1, 3>> {
        UnitValue::NEW
    }
}

impl<U: List, V: List> Mul<UnitValue<V>> for UnitValue<U> {
    type Output = UnitValue<MulInto<V, U>>;

    #[inline(always)]
    fn mul(self, _: UnitValue<V>) -> Self::Output {
        UnitValue::NEW
    }
}

impl<U: List, V: List> Div<UnitValue<V>> for UnitValue<U> {
    type Output = UnitValue<DivInto<V, U>>;

    #[inline(always)]
    fn div(self, _: UnitValue<V>) -> Self::Output {
        UnitValue::NEW
    }
}

impl<U> Clone for UnitValue<U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<U> Copy for UnitValue<U> {}

/// A type has one value, so two that can be compared are equal. For different units, see [`same_size`].
impl<U> PartialEq for UnitValue<U> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<U> Eq for UnitValue<U> {}

impl<U: List> Display for UnitValue<U> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii = out.alternate();
        write_unit(out, U::UNITS.factors(), ascii)
    }
}

impl<U: List> Debug for UnitValue<U> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "UnitValue({self})")
    }
}
