//! Changes of unit that say what becomes of a fraction.
//!
//! The methods are written out, since a macro would add its own lines to every error message.

use quantkind_base::exact::Rounding;

use super::rules::RoundsTo;
use crate::engine::list::List;
use crate::number::change::Between;
use crate::point::origin::NamedOrigin;
use crate::point::rules::ZeroFor;
use crate::{Number, Point, Quantity, UnitValue};

/// Rounding to a unit. An integer is rounded exactly, whatever the factor. A float is converted and then rounded.
///
/// ```
/// use quantkind::si::symbols::{km, m};
///
/// let depth = -1500 * m;
/// assert_eq!([depth.floor_to(km), depth.round_to(km), depth.ceil_to(km)], [-2 * km, -2 * km, -1 * km]);
/// assert_eq!((depth.checked_to(km), (2000 * m).checked_to(km)), (None, Some(2 * km)));
/// ```
impl<S, U: List, R: Number> Quantity<S, U, R> {
    /// The nearest whole number of another unit. Halves go away from zero.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn round_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Quantity<S, V, R> {
        Quantity::from_raw(self.value.rounded_change::<Between<U, V>>(Rounding::Nearest))
    }

    /// The greatest whole number of another unit that is not above this value.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn floor_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Quantity<S, V, R> {
        Quantity::from_raw(self.value.rounded_change::<Between<U, V>>(Rounding::Floor))
    }

    /// The least whole number of another unit that is not below this value.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn ceil_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Quantity<S, V, R> {
        Quantity::from_raw(self.value.rounded_change::<Between<U, V>>(Rounding::Ceiling))
    }

    /// [`round_to`](Self::round_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_round_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Option<Quantity<S, V, R>> {
        self.value.checked_change::<Between<U, V>>(Rounding::Nearest).map(Quantity::from_raw)
    }

    /// [`floor_to`](Self::floor_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_floor_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Option<Quantity<S, V, R>> {
        self.value.checked_change::<Between<U, V>>(Rounding::Floor).map(Quantity::from_raw)
    }

    /// [`ceil_to`](Self::ceil_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_ceil_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Option<Quantity<S, V, R>> {
        self.value.checked_change::<Between<U, V>>(Rounding::Ceiling).map(Quantity::from_raw)
    }

    /// The same value in another unit, whatever the factor.
    ///
    /// It is `None` if an integer would overflow or leave a remainder, or a float would not be finite.
    #[inline]
    pub fn checked_to<V: RoundsTo<S, U, R>>(self, _unit: UnitValue<V>) -> Option<Quantity<S, V, R>> {
        self.value.checked_change::<Between<U, V>>(Rounding::Exact).map(Quantity::from_raw)
    }
}

/// Rounding to a unit. The result has the origin that [`to`](Self::to) would give it.
///
/// ```
/// use quantkind::{Point, si};
///
/// assert_eq!(Point::new(300_i16, si::kelvin).round_to(si::degree_celsius).value(), 27);
/// ```
impl<S, U: List, O: NamedOrigin, R: Number> Point<S, U, O, R> {
    /// The nearest whole number of another unit. Halves go away from zero.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn round_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(self, _unit: UnitValue<V>) -> Point<S, V, V::Zero, R> {
        Point::from_raw(self.value.rounded_change::<Between<U, V, O, V::Zero>>(Rounding::Nearest))
    }

    /// The greatest whole number of another unit that is not above this value.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn floor_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(self, _unit: UnitValue<V>) -> Point<S, V, V::Zero, R> {
        Point::from_raw(self.value.rounded_change::<Between<U, V, O, V::Zero>>(Rounding::Floor))
    }

    /// The least whole number of another unit that is not below this value.
    ///
    /// # Panics
    /// If the result does not fit an integer type.
    #[inline]
    #[track_caller]
    pub fn ceil_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(self, _unit: UnitValue<V>) -> Point<S, V, V::Zero, R> {
        Point::from_raw(self.value.rounded_change::<Between<U, V, O, V::Zero>>(Rounding::Ceiling))
    }

    /// [`round_to`](Self::round_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_round_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(
        self,
        _unit: UnitValue<V>,
    ) -> Option<Point<S, V, V::Zero, R>> {
        self.value.checked_change::<Between<U, V, O, V::Zero>>(Rounding::Nearest).map(Point::from_raw)
    }

    /// [`floor_to`](Self::floor_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_floor_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(
        self,
        _unit: UnitValue<V>,
    ) -> Option<Point<S, V, V::Zero, R>> {
        self.value.checked_change::<Between<U, V, O, V::Zero>>(Rounding::Floor).map(Point::from_raw)
    }

    /// [`ceil_to`](Self::ceil_to), or `None` if an integer does not fit or a float is not finite.
    #[inline]
    pub fn checked_ceil_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(
        self,
        _unit: UnitValue<V>,
    ) -> Option<Point<S, V, V::Zero, R>> {
        self.value.checked_change::<Between<U, V, O, V::Zero>>(Rounding::Ceiling).map(Point::from_raw)
    }

    /// The same value in another unit, whatever the factor.
    ///
    /// It is `None` if an integer would overflow or leave a remainder, or a float would not be finite.
    #[inline]
    pub fn checked_to<V: RoundsTo<S, U, R> + ZeroFor<O>>(self, _unit: UnitValue<V>) -> Option<Point<S, V, V::Zero, R>> {
        self.value.checked_change::<Between<U, V, O, V::Zero>>(Rounding::Exact).map(Point::from_raw)
    }
}
