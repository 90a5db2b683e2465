//! `min`, `max` and `clamp`.

use crate::number::fit::assert_fits;
use crate::rules::{AddsInPlace, AddsTo, Aligns, MeetsUnit, Ordered, Rescales};
use crate::{Point, Quantity};

macro_rules! bounds {
    ($($holder:ident $(, $origin:ident)?;)*) => {$(
        impl<S, U, $($origin,)? R> $holder<S, U, $($origin,)? R> {
            bounds!(@pick $holder [$($origin)?] min, lt, "lesser");
            bounds!(@pick $holder [$($origin)?] max, gt, "greater");

            /// The value held between two others, in its own spec and unit. NaN stays NaN.
            ///
            /// # Panics
            /// If `min` is above `max`, either is NaN, or an integer overflows in this unit.
            #[inline]
            #[track_caller]
            pub fn clamp<MinSpec, MinUnit, MaxSpec, MaxUnit>(
                self,
                min: $holder<MinSpec, MinUnit, $($origin,)? R>,
                max: $holder<MaxSpec, MaxUnit, $($origin,)? R>,
            ) -> Self
            where
                S: AddsInPlace<MinSpec> + AddsInPlace<MaxSpec>,
                U: MeetsUnit<MinUnit, Plan: Rescales<R>> + MeetsUnit<MaxUnit, Plan: Rescales<R>>,
                R: Ordered,
            {
                assert_fits!(<U as MeetsUnit<MinUnit>>::Plan::MISFIT);
                assert_fits!(<U as MeetsUnit<MaxUnit>>::Plan::MISFIT);
                let min = <U as MeetsUnit<MinUnit>>::Plan::to_left(min.value);
                let max = <U as MeetsUnit<MaxUnit>>::Plan::to_left(max.value);
                assert!(min <= max, "the bounds of `clamp` are out of order, or one is NaN");
                let raised = if self.value < min { min } else { self.value };
                Self::from_raw(if raised > max { max } else { raised })
            }
        }
    )*};
    (@pick $holder:ident [$($origin:ident)?] $name:ident, $beats:ident, $which:literal) => {
        #[doc = concat!("The ", $which, " of the two, in the spec and unit of a sum. NaN gives way to the other.")]
        ///
        /// # Panics
        /// If an integer overflows in that unit.
        #[inline]
        #[track_caller]
        pub fn $name<OtherSpec, OtherUnit>(
            self,
            other: $holder<OtherSpec, OtherUnit, $($origin,)? R>,
        ) -> $holder<S::Sum, U::Finer, $($origin,)? R>
        where
            S: AddsTo<OtherSpec>,
            U: MeetsUnit<OtherUnit, Plan: Aligns<R>>,
            R: Ordered,
        {
            assert_fits!(U::Plan::MISFIT);
            let (own, other) = (U::Plan::left(self.value), U::Plan::right(other.value));
            $holder::from_raw(if other.$beats(&own) || own.partial_cmp(&own).is_none() { other } else { own })
        }
    };
}

bounds! {
    Quantity;
    Point, O;
}
