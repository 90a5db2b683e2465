//! Operators on points that exist only to say why they cannot be used.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul};

use super::Point;
use super::refusals::{ScaledReading, SumOfReadings};
use crate::engine::list::List;
use crate::engine::outcome::Accepted;
use crate::engine::term::Term;
use crate::rules::{Divides, Multiplier, Multiplies};

/// `Self` can scale a point in `Unit`, which nothing can.
///
/// As a bound on the right side, it makes the compiler look at both sides before it refuses, and so reach the message.
pub trait ScalesPoint<Unit> {}

impl<Right, U> ScalesPoint<U> for Right where ScaledReading<U>: Accepted {}

macro_rules! refuse {
    ($(impl[$($params:tt)*] $op:ident<$right:ty>::$method:ident for $left:ty where $subject:ty: $bound:path;)*) => {$(
        #[doc(hidden)]
        impl<S, U, O, R, $($params)*> $op<$right> for $left
        where
            $subject: $bound,
        {
            type Output = Point<S, U, O, R>;

            fn $method(self, _: $right) -> Self::Output {
                unreachable!("a refusal is never accepted")
            }
        }
    )*};
}

refuse! {
    impl[S2, U2, O2, R2] Add<Point<S2, U2, O2, R2>>::add for Point<S, U, O, R> where SumOfReadings<U>: Accepted;
    impl[Right] Mul<Right>::mul for Point<S, U, O, R> where Right: ScalesPoint<U>;
    impl[Right] Div<Right>::div for Point<S, U, O, R> where Right: ScalesPoint<U>;
    impl[] Mul<Point<S, U, O, R>>::mul for f64 where ScaledReading<U>: Accepted;
    impl[] Mul<Point<S, U, O, R>>::mul for i64 where ScaledReading<U>: Accepted;
}

/// The character of a point in `Unit` as a factor of a quantity.
pub struct Reading<Unit>(PhantomData<Unit>);

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S, U, O, R> Multiplier for Point<S, U, O, R> {
    type Rep = ();
    type Character = Reading<U>;
    type SpecTimes<Left: Term> = Left;
    type SpecPer<Left: Term> = Left;
    type UnitTimes<Left: List> = Left;
    type UnitPer<Left: List> = Left;

    fn into_factor(self) {}
}

macro_rules! refuse_as_factor {
    ($($rule:ident::$method:ident -> $result:ident;)*) => {$(
        impl<U, Left> $rule<Left, ()> for Reading<U>
        where
            ScaledReading<U>: Accepted,
        {
            type $result = Left;

            fn $method(_: Left, (): ()) -> Left {
                unreachable!("a refusal is never accepted")
            }
        }
    )*};
}

refuse_as_factor! {
    Multiplies::multiply -> Product;
    Divides::divide -> Quotient;
}
