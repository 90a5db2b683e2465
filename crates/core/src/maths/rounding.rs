//! Changes of unit that say what becomes of a fraction.

use quantkind_base::exact::Rounding;

use super::rules::RoundsTo;
use crate::engine::list::List;
use crate::number::change::Between;
use crate::point::origin::NamedOrigin;
use crate::point::rules::ZeroFor;
use crate::{Number, Point, Quantity, UnitValue};

/// The rounding methods, for a result `$out` that is reached by `$change` in a unit `V` with the further `$bound`.
macro_rules! roundings {
    ($out:ty, $change:ty, $bound:path) => {
        roundings! { $out, $change, $bound;
            /// The nearest whole number of another unit. Halves go away from zero.
            round_to checked_round_to Nearest
            /// The greatest whole number of another unit that is not above this value.
            floor_to checked_floor_to Floor
            /// The least whole number of another unit that is not below this value.
            ceil_to checked_ceil_to Ceiling
        }

        /// The same value in another unit, whatever the factor.
        ///
        /// It is `None` if an integer would overflow or leave a remainder, or a float would not be finite.
        #[inline]
        pub fn checked_to<V: RoundsTo<S, U, R> + $bound>(self, _unit: UnitValue<V>) -> Option<$out>
        where
            R: Number,
        {
            self.value.checked_change::<$change>(Rounding::Exact).map(<$out>::from_raw)
        }
    };
    ($out:ty, $change:ty, $bound:path; $($(#[$doc:meta])* $name:ident $checked:ident $rounding:ident)*) => {$(
        $(#[$doc])*
        ///
        /// An integer is rounded exactly, whatever the factor. A float is converted and then rounded.
        ///
        /// # Panics
        /// If the result does not fit an integer type.
        #[inline]
        #[track_caller]
        pub fn $name<V: RoundsTo<S, U, R> + $bound>(self, _unit: UnitValue<V>) -> $out
        where
            R: Number,
        {
            <$out>::from_raw(self.value.rounded_change::<$change>(Rounding::$rounding))
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), or `None` if an integer does not fit or a float is not finite.")]
        #[inline]
        pub fn $checked<V: RoundsTo<S, U, R> + $bound>(self, _unit: UnitValue<V>) -> Option<$out>
        where
            R: Number,
        {
            self.value.checked_change::<$change>(Rounding::$rounding).map(<$out>::from_raw)
        }
    )*};
}

/// Rounding to a unit.
///
/// ```
/// use quantkind::si::symbols::{km, m};
///
/// let depth = -1500 * m;
/// assert_eq!([depth.floor_to(km), depth.round_to(km), depth.ceil_to(km)], [-2 * km, -2 * km, -1 * km]);
/// assert_eq!((depth.checked_to(km), (2000 * m).checked_to(km)), (None, Some(2 * km)));
/// ```
impl<S, U: List, R> Quantity<S, U, R> {
    roundings!(Quantity<S, V, R>, Between<U, V>, List);
}

/// Rounding to a unit. The result has the origin that [`to`](Self::to) would give it.
///
/// ```
/// use quantkind::{Point, si};
///
/// assert_eq!(Point::new(300_i16, si::kelvin).round_to(si::degree_celsius).value(), 27);
/// ```
impl<S, U: List, O: NamedOrigin, R> Point<S, U, O, R> {
    roundings!(Point<S, V, V::Zero, R>, Between<U, V, O, V::Zero>, ZeroFor<O>);
}
