//! Approximate equality, by the `approx` crate. A tolerance is a bare number in the left side's unit.
//!
//! The right side may be whatever `==` takes.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::number::fit::refuse;
use crate::rules::{IsPlain, MeetsOrigin, MeetsUnit, Rescales, RescalesReading};
use crate::{Point, Quantity, Scalar, Tensor, Vector};

macro_rules! approximate {
    ($([$($param:ident),*] $left:ty, $right:ty, where [$($bounds:tt)*] |$other:ident| $number:expr;)*) => {$(
        impl<$($param),*> AbsDiffEq<$right> for $left
        where
            Self: PartialEq<$right>,
            $($bounds)*,
            R: AbsDiffEq + Clone,
        {
            type Epsilon = R::Epsilon;

            fn default_epsilon() -> R::Epsilon {
                R::default_epsilon()
            }

            fn abs_diff_eq(&self, $other: &$right, epsilon: R::Epsilon) -> bool {
                self.value.abs_diff_eq(&$number, epsilon)
            }
        }

        impl<$($param),*> RelativeEq<$right> for $left
        where
            Self: PartialEq<$right>,
            $($bounds)*,
            R: RelativeEq + Clone,
        {
            fn default_relative_epsilon() -> R::Epsilon {
                R::default_relative_epsilon()
            }

            fn default_max_relative() -> R::Epsilon {
                R::default_max_relative()
            }

            fn relative_eq(&self, $other: &$right, epsilon: R::Epsilon, max_relative: R::Epsilon) -> bool {
                self.value.relative_eq(&$number, epsilon, max_relative)
            }
        }

        impl<$($param),*> UlpsEq<$right> for $left
        where
            Self: PartialEq<$right>,
            $($bounds)*,
            R: UlpsEq + Clone,
        {
            fn default_max_ulps() -> u32 {
                R::default_max_ulps()
            }

            fn ulps_eq(&self, $other: &$right, epsilon: R::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&$number, epsilon, max_ulps)
            }
        }
    )*};
}

approximate! {
    [S, U, R, RightSpec, RightUnit] Quantity<S, U, R>, Quantity<RightSpec, RightUnit, R>,
    where [U: MeetsUnit<RightUnit, Plan: Rescales<R>>]
    |right| {
        const { refuse(U::Plan::MISFIT) };
        U::Plan::to_left(right.value.clone())
    };

    [S, U, O, R, RightSpec, RightUnit, RightOrigin] Point<S, U, O, R>, Point<RightSpec, RightUnit, RightOrigin, R>,
    where [O: MeetsOrigin<RightOrigin, Plan: RescalesReading<U, RightUnit, R>>]
    |right| {
        const { refuse(O::Plan::MISFIT) };
        O::Plan::to_left(right.value.clone())
    };

    [S, U, R] Quantity<S, U, R>, R, where [S: IsPlain<U>, R: Scalar] |right| *right;
}

/// Two arrays are close if all their like components are.
macro_rules! component_wise {
    ($($array:ident)*) => {$(
        impl<T: AbsDiffEq<Epsilon: Clone>, const N: usize> AbsDiffEq for $array<T, N> {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, right: &Self, epsilon: T::Epsilon) -> bool {
                self.components().abs_diff_eq(right.components(), epsilon)
            }
        }

        impl<T: RelativeEq<Epsilon: Clone>, const N: usize> RelativeEq for $array<T, N> {
            fn default_relative_epsilon() -> T::Epsilon {
                T::default_relative_epsilon()
            }

            fn default_max_relative() -> T::Epsilon {
                T::default_max_relative()
            }

            fn relative_eq(&self, right: &Self, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
                self.components().relative_eq(right.components(), epsilon, max_relative)
            }
        }

        impl<T: UlpsEq<Epsilon: Clone>, const N: usize> UlpsEq for $array<T, N> {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, right: &Self, epsilon: T::Epsilon, max_ulps: u32) -> bool {
                self.components().ulps_eq(right.components(), epsilon, max_ulps)
            }
        }
    )*};
}

component_wise!(Vector Tensor);
