//! Approximate equality, by the `approx` crate. A tolerance is a bare number in the left side's unit.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::rules::{MeetsUnit, Rescales};
use crate::{Point, Quantity};

macro_rules! approximate {
    ($($left:ty, $right:ty, [$($param:ident),*];)*) => {$(
        impl<$($param),*> AbsDiffEq<$right> for $left
        where
            Self: PartialEq<$right>,
            U: MeetsUnit<RightUnit, Plan: Rescales<R>>,
            R: AbsDiffEq + Clone,
        {
            type Epsilon = R::Epsilon;

            fn default_epsilon() -> R::Epsilon {
                R::default_epsilon()
            }

            fn abs_diff_eq(&self, right: &$right, epsilon: R::Epsilon) -> bool {
                self.value.abs_diff_eq(&U::Plan::to_left(right.value.clone()), epsilon)
            }
        }

        impl<$($param),*> RelativeEq<$right> for $left
        where
            Self: PartialEq<$right>,
            U: MeetsUnit<RightUnit, Plan: Rescales<R>>,
            R: RelativeEq + Clone,
        {
            fn default_relative_epsilon() -> R::Epsilon {
                R::default_relative_epsilon()
            }

            fn default_max_relative() -> R::Epsilon {
                R::default_max_relative()
            }

            fn relative_eq(&self, right: &$right, epsilon: R::Epsilon, max_relative: R::Epsilon) -> bool {
                self.value.relative_eq(&U::Plan::to_left(right.value.clone()), epsilon, max_relative)
            }
        }

        impl<$($param),*> UlpsEq<$right> for $left
        where
            Self: PartialEq<$right>,
            U: MeetsUnit<RightUnit, Plan: Rescales<R>>,
            R: UlpsEq + Clone,
        {
            fn default_max_ulps() -> u32 {
                R::default_max_ulps()
            }

            fn ulps_eq(&self, right: &$right, epsilon: R::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&U::Plan::to_left(right.value.clone()), epsilon, max_ulps)
            }
        }
    )*};
}

approximate! {
    Quantity<S, U, R>, Quantity<RightSpec, RightUnit, R>, [S, U, R, RightSpec, RightUnit];
    Point<S, U, O, R>, Point<RightSpec, RightUnit, O, R>, [S, U, O, R, RightSpec, RightUnit];
}
