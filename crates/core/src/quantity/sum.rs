//! Sums, differences and negation.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use super::Quantity;
use crate::Scalar;
use crate::number::fit::refuse;
use crate::rules::{AddsInPlace, AddsTo, Aligns, IsPlain, MeetsUnit, Rescales, SameNumber};

macro_rules! sums {
    ($($op:ident::$method:ident, $assign:ident::$assign_method:ident;)*) => {$(
        impl<S, U, R, RightSpec, RightUnit, RightRep> $op<Quantity<RightSpec, RightUnit, RightRep>> for Quantity<S, U, R>
        where
            S: AddsTo<RightSpec>,
            U: MeetsUnit<RightUnit, Plan: Aligns<R>>,
            R: $op<Output = R>,
            RightRep: SameNumber<R>,
        {
            type Output = Quantity<S::Sum, U::Finer, R>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, right: Quantity<RightSpec, RightUnit, RightRep>) -> Self::Output {
                const { refuse(U::Plan::MISFIT) };
                let value = U::Plan::left(self.value).$method(U::Plan::right(right.value.same()));
                Quantity { value, marker: PhantomData }
            }
        }

        impl<S, U, R, RightSpec, RightUnit, RightRep> $assign<Quantity<RightSpec, RightUnit, RightRep>> for Quantity<S, U, R>
        where
            S: AddsInPlace<RightSpec>,
            U: MeetsUnit<RightUnit, Plan: Rescales<R>>,
            R: $op<Output = R> + Clone,
            RightRep: SameNumber<R>,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, right: Quantity<RightSpec, RightUnit, RightRep>) {
                const { refuse(U::Plan::MISFIT) };
                self.value = self.value.clone().$method(U::Plan::to_left(right.value.same()));
            }
        }

        impl<S: IsPlain<U>, U, R: Scalar + $op<Output = R>> $op<R> for Quantity<S, U, R> {
            type Output = Self;

            #[inline(always)]
            #[track_caller]
            fn $method(self, right: R) -> Self {
                Self::from_raw(self.value.$method(right))
            }
        }

        impl<S: IsPlain<U>, U, R: Scalar + $op<Output = R> + Clone> $assign<R> for Quantity<S, U, R> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, right: R) {
                self.value = self.value.clone().$method(right);
            }
        }

        number_first!($op::$method for f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    )*};
}

macro_rules! number_first {
    ($op:ident::$method:ident for $($number:ty)*) => {$(
        impl<S: IsPlain<U>, U> $op<Quantity<S, U, $number>> for $number {
            type Output = Quantity<S, U, $number>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, right: Quantity<S, U, $number>) -> Self::Output {
                Quantity::from_raw(self.$method(right.value))
            }
        }
    )*};
}

sums! {
    Add::add, AddAssign::add_assign;
    Sub::sub, SubAssign::sub_assign;
}

impl<S, U, R: Neg<Output = R>> Neg for Quantity<S, U, R> {
    type Output = Self;

    #[inline(always)]
    #[track_caller]
    fn neg(self) -> Self {
        Self::from_raw(-self.value)
    }
}
