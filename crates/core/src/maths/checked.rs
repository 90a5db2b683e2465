//! An integer's own `checked_`, `saturating_` and `wrapping_` arithmetic.

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, SaturatingAdd, SaturatingMul,
    SaturatingSub, WrappingAdd, WrappingMul, WrappingNeg, WrappingSub,
};

use super::overflow::{DividesInRange, NegatesInRange};
use crate::engine::list::List;
use crate::engine::term::Term;
use crate::rules::{AddsTo, Multiplier};
use crate::{Point, Quantity};

/// Wraps the result of a method, which for a checked one is an `Option`.
macro_rules! wrap {
    (checked $holder:ident $value:expr) => {
        $value.map($holder::from_raw)
    };
    (total $holder:ident $value:expr) => {
        $holder::from_raw($value)
    };
    (checked: $out:ty) => { Option<$out> };
    (total: $out:ty) => { $out };
}

macro_rules! sums {
    ($($(#[$doc:meta])* $form:ident $bound:ident::$method:ident;)*) => {
        /// Integer arithmetic within one unit.
        impl<S, U, R> Quantity<S, U, R> {$(
            $(#[$doc])*
            #[inline]
            pub fn $method<Right>(self, right: Quantity<Right, U, R>) -> wrap!($form: Quantity<S::Sum, U, R>)
            where
                S: AddsTo<Right>,
                R: $bound,
            {
                wrap!($form Quantity self.value.$method(&right.value))
            }
        )*}
    };
}

sums! {
    /// The sum, or `None` on overflow.
    checked CheckedAdd::checked_add;
    /// The difference, or `None` on overflow.
    checked CheckedSub::checked_sub;
    /// The remainder, or `None` on overflow or a zero divisor.
    checked CheckedRem::checked_rem;
    /// The sum, held at the ends of the integer's range.
    total SaturatingAdd::saturating_add;
    /// The difference, held at the ends of the integer's range.
    total SaturatingSub::saturating_sub;
    /// The sum, wrapped around the integer's range.
    total WrappingAdd::wrapping_add;
    /// The difference, wrapped around the integer's range.
    total WrappingSub::wrapping_sub;
    /// The remainder, which is zero where the quotient would overflow. A zero divisor panics.
    total DividesInRange::wrapping_rem;
}

macro_rules! moves {
    ($($(#[$doc:meta])* $form:ident $bound:ident::$method:ident;)*) => {
        /// Moving an integer reading by a quantity in its own unit.
        impl<S, U, O, R> Point<S, U, O, R> {$(
            $(#[$doc])*
            #[inline]
            pub fn $method<Step>(self, step: Quantity<Step, U, R>) -> wrap!($form: Point<S::Sum, U, O, R>)
            where
                S: AddsTo<Step>,
                R: $bound,
            {
                wrap!($form Point self.value.$method(&step.value))
            }
        )*}
    };
}

moves! {
    /// The point moved up, or `None` on overflow.
    checked CheckedAdd::checked_add;
    /// The point moved down, or `None` on overflow.
    checked CheckedSub::checked_sub;
    /// The point moved up, held at the ends of the integer's range.
    total SaturatingAdd::saturating_add;
    /// The point moved down, held at the ends of the integer's range.
    total SaturatingSub::saturating_sub;
    /// The point moved up, wrapped around the integer's range.
    total WrappingAdd::wrapping_add;
    /// The point moved down, wrapped around the integer's range.
    total WrappingSub::wrapping_sub;
}

macro_rules! products {
    ($($(#[$doc:meta])* $form:ident $bound:ident::$method:ident -> $spec:ident, $unit:ident;)*) => {
        /// Integer products and quotients, with a number or another quantity.
        #[allow(clippy::type_complexity, reason = "it is the type of `self * right` or `self / right`")]
        impl<S: Term, U: List, R> Quantity<S, U, R> {$(
            $(#[$doc])*
            #[inline]
            pub fn $method<Right: Multiplier<Rep = R>>(
                self,
                right: Right,
            ) -> wrap!($form: Quantity<Right::$spec<S>, Right::$unit<U>, R>)
            where
                R: $bound,
            {
                wrap!($form Quantity self.value.$method(&right.into_factor()))
            }
        )*}
    };
}

products! {
    /// The product, or `None` on overflow.
    checked CheckedMul::checked_mul -> SpecTimes, UnitTimes;
    /// The truncated quotient, or `None` on overflow or a zero divisor.
    checked CheckedDiv::checked_div -> SpecPer, UnitPer;
    /// The product, held at the ends of the integer's range.
    total SaturatingMul::saturating_mul -> SpecTimes, UnitTimes;
    /// The product, wrapped around the integer's range.
    total WrappingMul::wrapping_mul -> SpecTimes, UnitTimes;
    /// The truncated quotient, held at the ends of the integer's range. A zero divisor panics.
    total DividesInRange::saturating_div -> SpecPer, UnitPer;
    /// The truncated quotient, wrapped around the integer's range. A zero divisor panics.
    total DividesInRange::wrapping_div -> SpecPer, UnitPer;
}

macro_rules! signs {
    ($($(#[$doc:meta])* $form:ident $bound:ident::$method:ident;)*) => {
        /// Changing the sign of an integer.
        impl<S, U, R> Quantity<S, U, R> {$(
            $(#[$doc])*
            #[inline]
            pub fn $method(self) -> wrap!($form: Self)
            where
                R: $bound,
            {
                wrap!($form Quantity self.value.$method())
            }
        )*}
    };
}

signs! {
    /// The negation, or `None` on overflow.
    checked CheckedNeg::checked_neg;
    /// The absolute value, or `None` on overflow.
    checked NegatesInRange::checked_abs;
    /// The negation, held at the ends of the integer's range.
    total NegatesInRange::saturating_neg;
    /// The absolute value, held at the ends of the integer's range.
    total NegatesInRange::saturating_abs;
    /// The negation, wrapped around the integer's range.
    total WrappingNeg::wrapping_neg;
    /// The absolute value, wrapped around the integer's range.
    total NegatesInRange::wrapping_abs;
}
