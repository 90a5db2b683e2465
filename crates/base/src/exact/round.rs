//! The one rounding at the end: to an integer, an `f64` or an `f32`.

use super::Real;
use super::wide::Wide;

/// An integer of any primitive type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    /// Whether it is below zero.
    pub negative: bool,
    /// Its absolute value.
    pub magnitude: u128,
}

/// What to do with a fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// Refuse it.
    Exact,
    /// Go to the nearest integer, and from a half away from zero.
    Nearest,
    /// Go toward negative infinity.
    Floor,
    /// Go toward positive infinity.
    Ceiling,
    /// Drop it, as integer division does.
    TowardZero,
}

/// What lies beyond the whole part of an absolute value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fraction {
    /// Nothing.
    Zero,
    /// Less than a half.
    BelowHalf,
    /// A half or more.
    FromHalf,
}

/// Why a number is not an [`Integer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    /// It is too far from zero.
    Overflow,
    /// It is not whole, and [`Rounding::Exact`] was asked for.
    Remainder,
}

impl Rounding {
    /// Rounds the number with this sign whose absolute value is `whole` and a `fraction`.
    ///
    /// # Errors
    /// If the result needs more than 128 bits, or a fraction is to be refused.
    #[inline]
    pub const fn apply(self, negative: bool, whole: u128, fraction: Fraction) -> Result<Integer, Unfit> {
        let goes_up = match (self, fraction) {
            (_, Fraction::Zero) | (Self::TowardZero, _) | (Self::Nearest, Fraction::BelowHalf) => false,
            (Self::Exact, _) => return Err(Unfit::Remainder),
            (Self::Nearest, Fraction::FromHalf) => true,
            (Self::Floor, _) => negative,
            (Self::Ceiling, _) => !negative,
        };
        match whole.checked_add(goes_up as u128) {
            Some(magnitude) => Ok(Integer { negative: negative && magnitude != 0, magnitude }),
            None => Err(Unfit::Overflow),
        }
    }
}

impl Real {
    /// The number as an integer.
    ///
    /// # Errors
    /// If its absolute value needs more than 128 bits, or a fraction is to be refused.
    pub const fn to_integer(&self, rounding: Rounding) -> Result<Integer, Unfit> {
        let value = self.leading_limbs(3);
        if value.top() > 2 {
            return Err(Unfit::Overflow);
        }
        let fraction = match (value.scale < 0, value.limb(-1) >> 63) {
            (false, _) => Fraction::Zero,
            (true, 0) => Fraction::BelowHalf,
            (true, _) => Fraction::FromHalf,
        };
        rounding.apply(self.negative, (value.limb(1) as u128) << 64 | value.limb(0) as u128, fraction)
    }

    /// The nearest `f64`, with ties to even. Beyond the type's range that is zero or infinite.
    #[must_use]
    pub const fn to_f64(&self) -> f64 {
        f64::from_bits((self.negative as u64) << 63 | self.float_bits(f64::MANTISSA_DIGITS, f64::MAX_EXP))
    }

    /// The nearest `f32`, with ties to even. Beyond the type's range that is zero or infinite.
    #[must_use]
    #[allow(clippy::cast_possible_truncation, reason = "the bits are those of an `f32`")]
    pub const fn to_f32(&self) -> f32 {
        f32::from_bits((self.negative as u32) << 31 | self.float_bits(f32::MANTISSA_DIGITS, f32::MAX_EXP) as u32)
    }

    /// The exponent of the greatest power of two that the absolute value reaches, or `None` for zero.
    #[must_use]
    pub const fn log2(&self) -> Option<i64> {
        if self.is_zero() { None } else { Some(self.leading_limbs(2).log2()) }
    }

    /// The absolute value to at least `limbs` limbs, with its last bit set if there is more.
    pub(super) const fn leading_limbs(&self, limbs: usize) -> Wide {
        let (num, den) = self.terms();
        num.over(&den, limbs)
    }

    /// The absolute value in the IEEE 754 format with this many significant bits and numbers below 2^`max_exp`.
    #[allow(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "each value is bounded just before")]
    const fn float_bits(&self, digits: u32, max_exp: i32) -> u64 {
        if self.is_zero() {
            return 0;
        }
        let value = self.leading_limbs(2);
        let (lowest, highest) = (2 - max_exp as i64, max_exp as i64 - 1);
        let log2 = value.log2();
        if log2 > highest {
            return (2 * max_exp as u64 - 1) << (digits - 1);
        }
        let exponent = if log2 < lowest { lowest } else { log2 };
        let scaled = value.times_two_to(digits as i64 - 1 - exponent);
        let (mantissa, rest) = (scaled.limb(0), scaled.limb(-1));
        let goes_up = rest > 1 << 63 || rest == 1 << 63 && (scaled.scale < -1 || mantissa & 1 == 1);
        // The mantissa's leading bit, and any carry out of it, count toward the exponent field.
        (((exponent - lowest) as u64) << (digits - 1)) + mantissa + goes_up as u64
    }
}
