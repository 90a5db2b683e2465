//! What each trigonometric function takes. Each is one flat trait, so that a mistake gets one short error.

use num_traits::Float;
use quantkind_core::character::ComplexParts;
use quantkind_core::rules::{AddsTo, Aligns, MeetsUnit, Operand};
use quantkind_core::{ConvertsTo, Dimensionless, Number, One, Quantity};

/// A quantity held in a float that converts implicitly to an `Angle` in `Radian`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `{Angle}` held in a float",
    label = "pass an `f32` or `f64` times this system's `degree` or `radian`"
)]
pub trait IsAngle<Angle, Radian>: Operand<Rep: Float + Number> {
    /// Its number in radians.
    fn radians(self) -> Self::Rep;
}

#[diagnostic::do_not_recommend]
impl<Q, Angle, Radian> IsAngle<Angle, Radian> for Q
where
    Q: Operand<Rep: Float + Number> + ConvertsTo<Quantity<Angle, Radian, Q::Rep>>,
{
    #[inline]
    fn radians(self) -> Q::Rep {
        self.convert().value()
    }
}

/// A float, or a plain ratio in any unit that is held in one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a plain ratio held in a float",
    label = "pass an `f32` or `f64`, or one quantity over another of its kind"
)]
pub trait IsRatio: Operand<Rep: Float + Number> {
    /// Its number in the unit one.
    fn ratio(self) -> Self::Rep;
}

#[diagnostic::do_not_recommend]
impl<Q: Operand<Rep: Float + Number> + ConvertsTo<Quantity<Dimensionless, One, Q::Rep>>> IsRatio for Q {
    #[inline]
    fn ratio(self) -> Q::Rep {
        self.convert().value()
    }
}

/// A coordinate that adds to the coordinate `X`, both held in one type of float.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{X}` are not the coordinates of one point",
    label = "pass two floats, or two quantities of one kind held in floats"
)]
pub trait PairsWith<X>: Operand<Rep: Float + Number> {
    /// Both numbers in one unit.
    fn in_one_unit(self, x: X) -> (Self::Rep, Self::Rep);
}

type Plan<Y, X> = <<Y as Operand>::Unit as MeetsUnit<<X as Operand>::Unit>>::Plan;

#[diagnostic::do_not_recommend]
impl<Y, X, R: Float + Number> PairsWith<X> for Y
where
    Y: Operand<Rep = R, Spec: AddsTo<X::Spec>, Unit: MeetsUnit<X::Unit, Plan: Aligns<R>>>,
    X: Operand<Rep = R>,
{
    #[inline]
    fn in_one_unit(self, x: X) -> (R, R) {
        (Plan::<Y, X>::left(self.into_number()), Plan::<Y, X>::right(x.into_number()))
    }
}

/// A complex scalar whose parts are the float `Real`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a complex scalar, and so has no argument",
    label = "pass a quantity held in a `Complex<f32>` or `Complex<f64>`"
)]
pub trait IsPhasor<Real> {
    /// Its real and its imaginary part.
    fn parts(self) -> (Real, Real);
}

#[diagnostic::do_not_recommend]
impl<Q: Operand<Rep: ComplexParts<Real = R>>, R: Float> IsPhasor<R> for Q {
    #[inline]
    fn parts(self) -> (R, R) {
        self.into_number().into_parts()
    }
}
