//! What the integer algorithms need of a primitive integer type.

use num_traits::PrimInt;
use quantkind_base::exact::Integer;

use super::integer_plan::Range;

pub(super) trait Int: PrimInt {
    const RANGE: Range;

    /// `bits as Self`.
    fn from_bits(bits: u128) -> Self;

    /// `self as u128`.
    fn to_bits(self) -> u128;

    /// The same value in a type that is known to hold it.
    #[inline(always)]
    fn widen<Wider: Int>(self) -> Wider {
        Wider::from_bits(self.to_bits())
    }

    #[inline]
    fn to_integer(self) -> Integer {
        let negative = self < Self::zero();
        Integer { negative, magnitude: if negative { self.to_bits().wrapping_neg() } else { self.to_bits() } }
    }

    #[inline]
    fn from_integer(integer: Integer) -> Option<Self> {
        let bits = if integer.negative { integer.magnitude.wrapping_neg() } else { integer.magnitude };
        Some(Self::from_bits(bits)).filter(|candidate| candidate.to_integer() == integer)
    }
}

macro_rules! ints {
    ($($int:ident)*) => {$(
        #[allow(
            clippy::cast_lossless,
            clippy::cast_possible_truncation,
            clippy::cast_possible_wrap,
            clippy::cast_sign_loss,
            reason = "these are the wrapping casts"
        )]
        impl Int for $int {
            const RANGE: Range = Range { bits: $int::BITS, is_signed: $int::MIN != 0 };

            #[inline(always)]
            fn from_bits(bits: u128) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn to_bits(self) -> u128 {
                self as u128
            }
        }
    )*};
}

ints!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
