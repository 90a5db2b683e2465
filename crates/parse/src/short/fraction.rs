//! Fractions of machine integers, which give up where they would overflow.

use quantkind_base::{Exponent, Magnitude};

/// A numerator and a denominator.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction(pub u64, pub u64);

impl Fraction {
    pub const ONE: Self = Self(1, 1);

    /// A unit's or a prefix's size.
    pub const fn of(mut size: &[(Magnitude, Exponent)]) -> Option<Self> {
        let mut terms = [1_u64; 2];
        while let [factor, rest @ ..] = size {
            let (Magnitude::Whole(base @ ..=0xFFFF_FFFF), Exponent { num, den: 1 }) = *factor else { return None };
            #[allow(clippy::cast_possible_truncation, reason = "the pattern bounds it")]
            let Some(power) = (base as u64).checked_pow(num.unsigned_abs()) else { return None };
            let Some(term) = terms[(num < 0) as usize].checked_mul(power) else { return None };
            terms[(num < 0) as usize] = term;
            size = rest;
        }
        Some(Self(terms[0], terms[1]))
    }

    pub fn times(self, other: Self) -> Option<Self> {
        Some(Self(self.0.checked_mul(other.0)?, self.1.checked_mul(other.1)?))
    }

    pub const fn inverse(self) -> Self {
        Self(self.1, self.0)
    }

    pub const fn is_one(self) -> bool {
        self.0 == self.1
    }
}

/// The size of each entry of a table, at compile time.
macro_rules! sizes {
    ($table:ident) => {{
        let (mut sizes, mut index) = ([None; $table.len()], 0);
        while index < sizes.len() {
            sizes[index] = Fraction::of($table[index].size);
            index += 1;
        }
        sizes
    }};
}

pub(super) use sizes;
