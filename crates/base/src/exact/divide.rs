//! Long division, a limb at a time (Knuth, The Art of Computer Programming, 4.3.1, algorithm D).
#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_possible_wrap,
    reason = "limbs are the halves of wider integers, and indices are tiny"
)]

use super::wide::{BLANK, Scratch, Wide};

impl Wide {
    /// The quotient to at least `limbs` limbs, with its last bit set if anything remains. The divisor is not zero.
    pub(super) const fn over(&self, divisor: &Self, limbs: usize) -> Self {
        // The first step may yield a zero, hence one more.
        let steps = limbs + 1;
        let len = divisor.len + limbs;
        let start = self.top() - len as i64;
        let (mut rest, mut index) = (BLANK, 0);
        while index < len {
            rest[index] = self.limb(start + index as i64);
            index += 1;
        }

        let (mut quotient, mut step) = (BLANK, steps);
        while step > 0 {
            step -= 1;
            quotient[step] = divisor.take_from(&mut rest, step);
        }

        let mut remains = self.len > len;
        while index > 0 {
            index -= 1;
            remains |= rest[index] != 0;
        }
        quotient[0] |= remains as u64;
        Self::pack(&quotient, steps, start - divisor.scale)
    }

    /// Subtracts `self` from `rest[at..]` as often as it goes, which is less than 2⁶⁴ times, and says how often.
    const fn take_from(&self, rest: &mut Scratch, at: usize) -> u64 {
        let top = at + self.len;
        let shift = self.limbs[self.len - 1].leading_zeros();
        let next = if self.len > 1 { self.limbs[self.len - 2] } else { 0 };
        let leading = ((self.limbs[self.len - 1] as u128) << 64 | next as u128) << shift >> 64;
        let third = if top > 1 { rest[top - 2] } else { 0 };
        let head = ((rest[top] as u128) << 64 | rest[top - 1] as u128) << shift | (third as u128) << shift >> 64;

        // The guess from the leading bits is never too small, and at most two too large.
        let mut times = if head >> 64 >= leading { u64::MAX } else { (head / leading) as u64 };
        let (mut index, mut borrow) = (0, 0);
        while index < self.len {
            borrow += times as u128 * self.limbs[index] as u128;
            let (limb, is_short) = rest[at + index].overflowing_sub(borrow as u64);
            rest[at + index] = limb;
            borrow = (borrow >> 64) + is_short as u128;
            index += 1;
        }
        let mut balance = rest[top] as i128 - borrow as i128;
        while balance < 0 {
            let (mut index, mut carry) = (0, 0);
            while index < self.len {
                carry += rest[at + index] as u128 + self.limbs[index] as u128;
                rest[at + index] = carry as u64;
                carry >>= 64;
                index += 1;
            }
            balance += carry as i128;
            times -= 1;
        }
        rest[top] = 0;
        times
    }
}
