//! Operators on points that exist only to say why they cannot be used.

use core::ops::{Add, Div, Mul};

use super::Point;
use super::refusals::{ScaledReading, SumOfReadings};
use crate::character::RealScalar;
use crate::engine::list::List;
use crate::engine::outcome::Accepted;
use crate::engine::term::Term;
use crate::rules::Multiplier;

macro_rules! refuse {
    ($(impl[$($params:tt)*] $op:ident<$right:ty>::$method:ident for $left:ty: $refusal:ident;)*) => {$(
        #[doc(hidden)]
        impl<S, U, O, R, $($params)*> $op<$right> for $left
        where
            $refusal<U>: Accepted,
        {
            type Output = Point<S, U, O, R>;

            fn $method(self, _: $right) -> Self::Output {
                unreachable!("a refusal is never accepted")
            }
        }
    )*};
}

refuse! {
    impl[S2, U2, O2, R2] Add<Point<S2, U2, O2, R2>>::add for Point<S, U, O, R>: SumOfReadings;
    impl[Right] Mul<Right>::mul for Point<S, U, O, R>: ScaledReading;
    impl[Right] Div<Right>::div for Point<S, U, O, R>: ScaledReading;
    impl[] Mul<Point<S, U, O, R>>::mul for f64: ScaledReading;
    impl[] Mul<Point<S, U, O, R>>::mul for i64: ScaledReading;
}

#[doc(hidden)]
impl<S, U, O, R> Multiplier for Point<S, U, O, R>
where
    ScaledReading<U>: Accepted,
{
    type Rep = R;
    type Character = RealScalar;
    type SpecTimes<Left: Term> = Left;
    type SpecPer<Left: Term> = Left;
    type UnitTimes<Left: List> = Left;
    type UnitPer<Left: List> = Left;

    fn into_factor(self) -> R {
        self.value
    }
}
