//! `min`, `max` and `clamp`.

use crate::number::fit::{either, refuse};
use crate::rules::{AddsInPlace, AddsTo, Aligns, MeetsOrigin, MeetsUnit, Ordered, Rescales, RescalesReading};
use crate::{Point, Quantity};

macro_rules! extremes {
    ($($name:ident, $beats:ident, $which:literal;)*) => {
        impl<S, U, R> Quantity<S, U, R> {$(
            #[doc = concat!("The ", $which, " of the two, in the spec and unit of a sum. NaN gives way to the other.")]
            ///
            /// # Panics
            /// If an integer overflows in that unit.
            #[inline]
            #[track_caller]
            pub fn $name<OtherSpec, OtherUnit>(
                self,
                other: Quantity<OtherSpec, OtherUnit, R>,
            ) -> Quantity<S::Sum, U::Finer, R>
            where
                S: AddsTo<OtherSpec>,
                U: MeetsUnit<OtherUnit, Plan: Aligns<R>>,
                R: Ordered,
            {
                const { refuse(U::Plan::MISFIT) };
                Quantity::from_raw(pick(U::Plan::left(self.value), U::Plan::right(other.value), R::$beats))
            }
        )*}

        impl<S, U, O, R> Point<S, U, O, R> {$(
            #[doc = concat!("The ", $which, " of the two, in the spec and unit of a sum, from this point's origin.")]
            /// NaN gives way to the other.
            ///
            /// # Panics
            /// If an integer overflows on that scale.
            #[inline]
            #[track_caller]
            pub fn $name<OtherSpec, OtherUnit, OtherOrigin>(
                self,
                other: Point<OtherSpec, OtherUnit, OtherOrigin, R>,
            ) -> Point<S::Sum, U::Finer, O, R>
            where
                S: AddsTo<OtherSpec>,
                U: MeetsUnit<OtherUnit, Plan: Aligns<R>>,
                O: MeetsOrigin<OtherOrigin, Plan: RescalesReading<U::Finer, OtherUnit, R>>,
                R: Ordered,
            {
                const { refuse(either(U::Plan::MISFIT, O::Plan::MISFIT)) };
                Point::from_raw(pick(U::Plan::left(self.value), O::Plan::to_left(other.value), R::$beats))
            }
        )*}
    };
}

extremes! {
    min, lt, "lesser";
    max, gt, "greater";
}

impl<S, U, R> Quantity<S, U, R> {
    /// The value held between two others, in its own spec and unit. NaN stays NaN.
    ///
    /// # Panics
    /// If `min` is above `max`, either is NaN, or an integer overflows in this unit.
    #[inline]
    #[track_caller]
    pub fn clamp<MinSpec, MinUnit, MaxSpec, MaxUnit>(
        self,
        min: Quantity<MinSpec, MinUnit, R>,
        max: Quantity<MaxSpec, MaxUnit, R>,
    ) -> Self
    where
        S: AddsInPlace<MinSpec> + AddsInPlace<MaxSpec>,
        U: MeetsUnit<MinUnit, Plan: Rescales<R>> + MeetsUnit<MaxUnit, Plan: Rescales<R>>,
        R: Ordered,
    {
        const { refuse(either(UnitPlan::<U, MinUnit>::MISFIT, UnitPlan::<U, MaxUnit>::MISFIT)) };
        let (min, max) = (UnitPlan::<U, MinUnit>::to_left(min.value), UnitPlan::<U, MaxUnit>::to_left(max.value));
        Self::from_raw(clamp(self.value, min, max))
    }
}

impl<S, U, O, R> Point<S, U, O, R> {
    /// The reading held between two others, on its own scale. NaN stays NaN.
    ///
    /// # Panics
    /// If `min` is above `max`, either is NaN, or an integer overflows on this scale.
    #[inline]
    #[track_caller]
    pub fn clamp<MinSpec, MinUnit, MinZero, MaxSpec, MaxUnit, MaxZero>(
        self,
        min: Point<MinSpec, MinUnit, MinZero, R>,
        max: Point<MaxSpec, MaxUnit, MaxZero, R>,
    ) -> Self
    where
        S: AddsInPlace<MinSpec> + AddsInPlace<MaxSpec>,
        O: MeetsOrigin<MinZero, Plan: RescalesReading<U, MinUnit, R>>,
        O: MeetsOrigin<MaxZero, Plan: RescalesReading<U, MaxUnit, R>>,
        R: Ordered,
    {
        const {
            refuse(either(
                <OriginPlan<O, MinZero> as RescalesReading<U, MinUnit, R>>::MISFIT,
                <OriginPlan<O, MaxZero> as RescalesReading<U, MaxUnit, R>>::MISFIT,
            ));
        };
        let min = <OriginPlan<O, MinZero> as RescalesReading<U, MinUnit, R>>::to_left(min.value);
        let max = <OriginPlan<O, MaxZero> as RescalesReading<U, MaxUnit, R>>::to_left(max.value);
        Self::from_raw(clamp(self.value, min, max))
    }
}

type UnitPlan<Left, Right> = <Left as MeetsUnit<Right>>::Plan;
type OriginPlan<Left, Right> = <Left as MeetsOrigin<Right>>::Plan;

#[inline]
fn pick<R: PartialOrd>(own: R, other: R, beats: impl Fn(&R, &R) -> bool) -> R {
    if beats(&other, &own) || own.partial_cmp(&own).is_none() { other } else { own }
}

#[inline]
#[track_caller]
fn clamp<R: PartialOrd>(value: R, min: R, max: R) -> R {
    assert!(min <= max, "the bounds of `clamp` are out of order, or one is NaN");
    let raised = if value < min { min } else { value };
    if raised > max { max } else { raised }
}
