//! `f32` and `f64` as the numbers of quantities.

use core::cmp::Ordering;
use core::marker::PhantomData;

use num_traits::float::FloatCore;
use quantkind_base::exact::{Real, Rounding};

use super::Number;
use super::change::{Change, Exactly};
use super::float_plan::{FloatPlan, Format, Step};
use super::primitive::{Primitive, Value};
use crate::engine::logic::False;

struct Plan<C, Float>(PhantomData<(C, Float)>);

macro_rules! floats {
    ($($float:ident $nearest:ident),*) => {$(
        impl<C: Change> Plan<C, $float> {
            const IS: FloatPlan = FloatPlan::new(
                &C::SCALES,
                Exactly::<C>::RATIO,
                Format { digits: $float::MANTISSA_DIGITS, max_exp: $float::MAX_EXP },
            );
        }

        #[diagnostic::do_not_recommend]
        impl Number for $float {
            type IsInteger = False;
        }

        #[allow(
            clippy::cast_possible_truncation,
            clippy::cast_precision_loss,
            clippy::cast_lossless,
            reason = "constants are already rounded to this type, and other casts are checked"
        )]
        impl Primitive for $float {
            const UNITY: Self = 1.0;

            // Every branch is on a constant, so that even a debug build keeps only the arithmetic.
            #[inline(always)]
            fn change<C: Change>(mut self) -> Self {
                if const { Plan::<C, Self>::IS.before != 0.0 } {
                    self += const { Plan::<C, Self>::IS.before as Self };
                }
                if const { matches!(Plan::<C, Self>::IS.step, Step::Multiply) } {
                    self *= const { Plan::<C, Self>::IS.constant as Self };
                } else if const { matches!(Plan::<C, Self>::IS.step, Step::Divide) } {
                    self /= const { Plan::<C, Self>::IS.constant as Self };
                } else if const { Plan::<C, Self>::IS.is_split() } {
                    let [first, second, third] = Plan::<C, Self>::IS.multipliers();
                    self = self * first as Self * second as Self * third as Self;
                }
                if const { Plan::<C, Self>::IS.after != 0.0 } {
                    self += const { Plan::<C, Self>::IS.after as Self };
                }
                self
            }

            #[inline(always)]
            fn compare_across<C: Change>(self, other: Self) -> Option<Ordering> {
                if const { Plan::<C, Self>::IS.is_toward_finer() } {
                    self.change::<C>().partial_cmp(&other)
                } else {
                    self.partial_cmp(&other.change::<C::Inverse>())
                }
            }

            #[inline(always)]
            fn difference_across<C: Change>(self, other: Self, is_reversed: bool) -> Self {
                if is_reversed { other - self.change::<C>() } else { self.change::<C>() - other }
            }

            #[inline]
            fn checked_change<C: Change>(self, rounding: Rounding) -> Option<Self> {
                let changed = self.rounded_change::<C>(rounding);
                changed.is_finite().then_some(changed)
            }

            #[inline]
            fn rounded_change<C: Change>(self, rounding: Rounding) -> Self {
                round(self.change::<C>(), rounding)
            }

            #[inline]
            fn checked_quotient<C: Change>(self, divisor: Self) -> Option<Self> {
                let quotient = self.quotient::<C>(divisor);
                quotient.is_finite().then_some(quotient)
            }

            #[inline]
            fn quotient<C: Change>(self, divisor: Self) -> Self {
                if const { Plan::<C, Self>::IS.is_split() } {
                    let exact = exact_quotient(self as f64, divisor as f64, Exactly::<C>::FACTOR);
                    return exact.map_or(self / divisor, |exact| exact.$nearest());
                }
                self.change::<C>() / divisor
            }

            #[inline]
            fn to_value(self) -> Value {
                Value::Float(self as f64)
            }

            #[inline]
            fn from_value(value: Value) -> Option<Self> {
                match value {
                    Value::Float(float) => (float as Self as f64 == float || float.is_nan()).then_some(float as Self),
                    Value::Integer(integer) => {
                        let magnitude = integer.magnitude;
                        let digits = u128::BITS.saturating_sub(magnitude.leading_zeros() + magnitude.trailing_zeros());
                        let float = if integer.negative { -(magnitude as Self) } else { magnitude as Self };
                        (digits <= Self::MANTISSA_DIGITS).then_some(float)
                    }
                }
            }
        }
    )*};
}

floats!(f32 to_f32, f64 to_f64);

#[inline]
fn round<Float: FloatCore>(value: Float, rounding: Rounding) -> Float {
    match rounding {
        Rounding::Exact => value,
        Rounding::Nearest => value.round(),
        Rounding::Floor => value.floor(),
        Rounding::Ceiling => value.ceil(),
        Rounding::TowardZero => value.trunc(),
    }
}

/// `dividend·factor / divisor`, unless an operand is not finite or the divisor is zero.
fn exact_quotient(dividend: f64, divisor: f64, factor: &Real) -> Option<Real> {
    Real::from_f64(dividend)?.times(factor).over(&Real::from_f64(divisor)?)
}
