//! Unsigned binary numbers of about a thousand significant bits.
//!
//! A result that fits is exact. One that does not is cut short and has its last bit set, so that it still
//! rounds the right way and is never mistaken for a whole number or a tie.
#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_possible_wrap,
    clippy::cast_sign_loss,
    reason = "limbs are the halves of wider integers, and indices are tiny"
)]

use core::cmp::Ordering;

/// The most limbs that a number keeps.
pub(super) const LIMBS: usize = 16;

/// Room for an unrounded result.
pub(super) type Scratch = [u64; 2 * LIMBS + 2];
pub(super) const BLANK: Scratch = [0; 2 * LIMBS + 2];

/// `limbs[..len]`, least significant first, times 2^(64·`scale`). Neither end limb is zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wide {
    pub(super) limbs: [u64; LIMBS],
    pub(super) len: usize,
    pub(super) scale: i64,
}

impl Wide {
    pub(super) const ZERO: Self = Self { limbs: [0; LIMBS], len: 0, scale: 0 };
    pub(super) const ONE: Self = Self::new(1);

    pub(super) const fn new(value: u128) -> Self {
        Self::pack(&[value as u64, (value >> 64) as u64], 2, 0)
    }

    /// The number `limbs[..end]` times 2^(64·`scale`).
    pub(super) const fn pack(limbs: &[u64], mut end: usize, scale: i64) -> Self {
        let mut packed = Self::ZERO;
        while end > 0 && limbs[end - 1] == 0 {
            end -= 1;
        }
        let mut start = 0;
        while start < end && limbs[start] == 0 {
            start += 1;
        }
        let is_cut = end - start > LIMBS;
        if is_cut {
            start = end - LIMBS;
        }
        while start + packed.len < end {
            packed.limbs[packed.len] = limbs[start + packed.len];
            packed.len += 1;
        }
        packed.limbs[0] |= is_cut as u64;
        packed.scale = if end == 0 { 0 } else { scale + start as i64 };
        packed
    }

    /// The place just above the highest limb.
    pub(super) const fn top(&self) -> i64 {
        self.scale + self.len as i64
    }

    /// The limb that counts 2^(64·`place`).
    pub(super) const fn limb(&self, place: i64) -> u64 {
        if place < self.scale || place >= self.top() { 0 } else { self.limbs[(place - self.scale) as usize] }
    }

    /// The exponent of the highest set bit, of a number other than zero.
    pub(super) const fn log2(&self) -> i64 {
        64 * (self.top() - 1) + self.limbs[self.len - 1].ilog2() as i64
    }

    /// The number, if it is whole and fits.
    pub(super) const fn to_u128(self) -> Option<u128> {
        if self.scale < 0 || self.top() > 2 { None } else { Some((self.limb(1) as u128) << 64 | self.limb(0) as u128) }
    }

    pub(super) const fn times(&self, other: &Self) -> Self {
        let mut product = BLANK;
        let mut row = 0;
        while row < self.len {
            let multiplier = self.limbs[row] as u128;
            let (mut column, mut carry) = (0, 0);
            while column < other.len {
                carry += multiplier * other.limbs[column] as u128 + product[row + column] as u128;
                product[row + column] = carry as u64;
                carry >>= 64;
                column += 1;
            }
            product[row + column] = carry as u64;
            row += 1;
        }
        Self::pack(&product, self.len + other.len, self.scale + other.scale)
    }

    pub(super) const fn times_two_to(&self, exponent: i64) -> Self {
        if exponent == 0 {
            return *self;
        }
        self.times(&Self::pack(&[1 << (exponent & 63)], 1, exponent >> 6))
    }

    pub(super) const fn times_five_to(&self, exponent: u64) -> Self {
        match exponent {
            0 => *self,
            1..=55 => self.times(&Self::new(5_u128.pow(exponent as u32))),
            _ => self.times(&Self::new(5).pow(exponent)),
        }
    }

    pub(super) const fn pow(&self, exponent: u64) -> Self {
        let Some(mut bit) = exponent.checked_ilog2() else { return Self::ONE };
        let mut power = *self;
        while bit > 0 {
            bit -= 1;
            power = power.times(&power);
            if exponent >> bit & 1 == 1 {
                power = power.times(self);
            }
        }
        power
    }

    pub(super) const fn compare(&self, other: &Self) -> Ordering {
        let self_leads = other.len == 0 || self.len > 0 && self.top() > other.top();
        let top = if self_leads { self.top() } else { other.top() };
        let mut depth = 0;
        while depth < self.len || depth < other.len {
            depth += 1;
            let (left, right) = (self.limb(top - depth as i64), other.limb(top - depth as i64));
            if left != right {
                return if left < right { Ordering::Less } else { Ordering::Greater };
            }
        }
        Ordering::Equal
    }

    pub(super) const fn plus(&self, other: &Self) -> Self {
        if self.compare(other).is_lt() { other.combine(self, 1) } else { self.combine(other, 1) }
    }

    /// The difference from a number that is no greater.
    pub(super) const fn minus(&self, smaller: &Self) -> Self {
        self.combine(smaller, -1)
    }

    const fn combine(&self, smaller: &Self, sign: i128) -> Self {
        if smaller.len == 0 {
            return *self;
        }
        let lowest = if self.scale < smaller.scale { self.scale } else { smaller.scale };
        let floor = self.top() - 2 * LIMBS as i64;
        let start = if lowest < floor { floor } else { lowest };
        let len = (self.top() + 1 - start) as usize;
        let (mut sum, mut index, mut carry) = (BLANK, 0, 0);
        while index < len {
            let place = start + index as i64;
            let is_cut = index == 0 && lowest < floor;
            carry += self.limb(place) as i128 + sign * (smaller.limb(place) | is_cut as u64) as i128;
            sum[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        Self::pack(&sum, len, start)
    }
}
