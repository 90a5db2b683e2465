//! π and roots, to at least 500 bits.
//!
//! A 128-bit integer times an irrational factor comes no nearer to a rounding boundary than about 2⁻²⁶⁰ of
//! its own size, so that many bits decide every rounding.

use super::wide::Wide;

/// ⌊π·2⁵¹²⌋ / 2⁵¹².
pub(super) const PI: Wide = Wide::pack(
    &[
        0x3F84_D5B5_B547_0917,
        0xC0AC_29B7_C97C_50DD,
        0xBE54_66CF_34E9_0C6C,
        0x4528_21E6_38D0_1377,
        0x082E_FA98_EC4E_6C89,
        0xA409_3822_299F_31D0,
        0x1319_8A2E_0370_7344,
        0x243F_6A88_85A3_08D3,
        0x0000_0000_0000_0003,
    ],
    9,
    -8,
);

impl Wide {
    /// The root of the given degree, of a number other than zero.
    pub(super) const fn root(&self, degree: u32) -> Self {
        // Newton's method doubles the good bits only once it has more of them than the degree has.
        let mut root = self.rough_root(degree, degree.ilog2() + 20);
        let (others, all) = (Self::new(degree as u128 - 1), Self::new(degree as u128));
        let mut limbs = 1;
        while limbs <= 16 {
            let kept = 3 + limbs / 2;
            let last = self.over(&root.pow(degree as u64 - 1), kept);
            root = root.times(&others).plus(&last).over(&all, kept);
            limbs *= 2;
        }
        root
    }

    /// The first `bits` bits of the root, by bisection.
    const fn rough_root(&self, degree: u32, bits: u32) -> Self {
        let exponent = self.log2().div_euclid(degree as i64) - bits as i64;
        let target = self.times_two_to(-exponent * degree as i64);
        let (mut root, mut bit) = (1 << bits, 1 << bits);
        while bit > 1 {
            bit >>= 1;
            if Self::new(root | bit).pow(degree as u64).compare(&target).is_le() {
                root |= bit;
            }
        }
        Self::new(root).times_two_to(exponent)
    }
}
