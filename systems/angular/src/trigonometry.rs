//! Trigonometry, written once for any radian: this system's and the SI's.

/// What the functions need from this crate's dependencies.
pub use num_traits::Float;

/// Defines the trigonometric functions for the quantity `$angle` and its unit `$radian`.
///
/// `$system` is the module that the examples in their docs import from.
#[doc(hidden)]
#[macro_export]
macro_rules! __trigonometry {
    ($system:literal, $angle:ty, $radian:ty) => {
        use ::quantkind_core::rules::{AddsTo, Aligns, MeetsUnit, Operand, SameNumber};
        use ::quantkind_core::{ConvertsTo, Dimensionless, Number, One, Quantity, QuantityIn};
        use $crate::trigonometry::Float;

        /// The sine of an angle in any unit.
        ///
        /// ```
        #[doc = concat!("use quantkind::", $system, "::{degree, sin};")]
        ///
        /// assert_eq!(sin(90.0 * degree).value(), 1.0);
        /// ```
        #[inline]
        pub fn sin<R: Float + Number>(angle: impl ConvertsTo<Quantity<$angle, $radian, R>>) -> QuantityIn<One, R> {
            Quantity::from_value(angle.convert().value().sin())
        }

        /// The cosine of an angle in any unit.
        #[inline]
        pub fn cos<R: Float + Number>(angle: impl ConvertsTo<Quantity<$angle, $radian, R>>) -> QuantityIn<One, R> {
            Quantity::from_value(angle.convert().value().cos())
        }

        /// The tangent of an angle in any unit.
        #[inline]
        pub fn tan<R: Float + Number>(angle: impl ConvertsTo<Quantity<$angle, $radian, R>>) -> QuantityIn<One, R> {
            Quantity::from_value(angle.convert().value().tan())
        }

        /// The angle from -90° to 90° whose sine is `ratio`: a bare number, or a plain ratio in any unit.
        ///
        /// It is NaN for a ratio beyond ±1.
        ///
        /// ```
        /// use quantkind::percent;
        #[doc = concat!("use quantkind::", $system, "::{asin, degree};")]
        ///
        /// assert_eq!(format!("{:.1}", asin(50.0 * percent).to(degree)), "30.0°");
        /// ```
        #[inline]
        pub fn asin<R: Float + Number>(
            ratio: impl ConvertsTo<Quantity<Dimensionless, One, R>>,
        ) -> QuantityIn<$radian, R> {
            Quantity::from_value(ratio.convert().value().asin())
        }

        /// The angle from 0° to 180° whose cosine is `ratio`: a bare number, or a plain ratio in any unit.
        ///
        /// It is NaN for a ratio beyond ±1.
        #[inline]
        pub fn acos<R: Float + Number>(
            ratio: impl ConvertsTo<Quantity<Dimensionless, One, R>>,
        ) -> QuantityIn<$radian, R> {
            Quantity::from_value(ratio.convert().value().acos())
        }

        /// The angle from -90° to 90° whose tangent is `ratio`: a bare number, or a plain ratio in any unit.
        #[inline]
        pub fn atan<R: Float + Number>(
            ratio: impl ConvertsTo<Quantity<Dimensionless, One, R>>,
        ) -> QuantityIn<$radian, R> {
            Quantity::from_value(ratio.convert().value().atan())
        }

        /// The angle from -180° to 180° between the x axis and the point (`x`, `y`).
        ///
        /// The two are bare numbers, or quantities that add, in any units.
        ///
        /// ```
        /// use quantkind::si::symbols::{km, m};
        #[doc = concat!("use quantkind::", $system, "::{atan2, degree};")]
        ///
        /// assert_eq!(format!("{:.1}", atan2(1000.0 * m, -1.0 * km).to(degree)), "135.0°");
        /// ```
        #[inline]
        pub fn atan2<Y, X, R: Float + Number>(y: Y, x: X) -> QuantityIn<$radian, R>
        where
            Y: Operand<Rep = R, Spec: AddsTo<X::Spec>, Unit: MeetsUnit<X::Unit, Plan: Aligns<R>>>,
            X: Operand<Rep: SameNumber<R>>,
        {
            type Plan<Y, X> = <<Y as Operand>::Unit as MeetsUnit<<X as Operand>::Unit>>::Plan;
            let (y, x) = (Plan::<Y, X>::left(y.into_number()), Plan::<Y, X>::right(x.into_number().same()));
            Quantity::from_value(y.atan2(x))
        }
    };
}
