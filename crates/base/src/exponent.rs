//! Rational exponents.

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exponent {
    /// The numerator, which carries the sign.
    pub num: i32,
    /// The denominator.
    pub den: i32,
}

impl Exponent {
    /// The exponent of a factor that is absent.
    pub const ZERO: Self = Self::whole(0);
    /// The exponent of a plain factor.
    pub const ONE: Self = Self::whole(1);

    /// A whole exponent.
    #[must_use]
    pub const fn whole(num: i32) -> Self {
        Self { num, den: 1 }
    }

    /// `num / den` in lowest terms, or `None` if `den` is zero or the result is out of range.
    #[must_use]
    pub const fn checked_new(num: i64, den: i64) -> Option<Self> {
        if den == 0 {
            return None;
        }
        let (mut divisor, mut rest) = (num.unsigned_abs(), den.unsigned_abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let (above, below) = (num.unsigned_abs() / divisor, den.unsigned_abs() / divisor);
        if above > i32::MAX as u64 || below > i32::MAX as u64 {
            return None;
        }
        #[allow(clippy::cast_possible_truncation, reason = "both are in range, as just checked")]
        let (above, below) = (above as i32, below as i32);
        Some(Self { num: if (num < 0) == (den < 0) { above } else { -above }, den: below })
    }

    /// The sum, or `None` if it is out of range.
    #[must_use]
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        let num = self.num as i64 * other.den as i64 + other.num as i64 * self.den as i64;
        Self::checked_new(num, self.den as i64 * other.den as i64)
    }

    /// The product, or `None` if it is out of range.
    #[must_use]
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        Self::checked_new(self.num as i64 * other.num as i64, self.den as i64 * other.den as i64)
    }

    /// The exponent with the opposite sign.
    #[must_use]
    pub const fn negated(self) -> Self {
        Self { num: -self.num, den: self.den }
    }

    /// Whether `other` falls short of this exponent, which is not zero, on this one's side of zero.
    #[must_use]
    pub const fn goes_beyond(self, other: Self) -> bool {
        let (own, theirs) = (self.num as i64 * other.den as i64, other.num as i64 * self.den as i64);
        if own > 0 { theirs < own } else { theirs > own }
    }
}

#[cfg(test)]
mod tests {
    use super::Exponent;

    #[test]
    fn fractions_come_out_in_lowest_terms() {
        let (half, third) = (Exponent { num: 1, den: 2 }, Exponent { num: -1, den: 3 });
        assert_eq!(Exponent::checked_new(4, -6), Some(Exponent { num: -2, den: 3 }));
        assert_eq!(half.checked_add(third), Some(Exponent { num: 1, den: 6 }));
        assert_eq!(half.checked_add(half.negated()), Some(Exponent::ZERO));
        assert_eq!(third.checked_mul(Exponent::whole(-3)), Some(Exponent::ONE));
    }

    #[test]
    fn overflow_and_a_zero_denominator_are_none() {
        assert_eq!(Exponent::checked_new(1, 0), None);
        assert_eq!(Exponent::whole(i32::MAX).checked_add(Exponent::ONE), None);
    }
}
