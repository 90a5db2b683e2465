//! Exact arithmetic that shares nothing with the library, and the numbers to try it on.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Bounded, Float, Signed};

/// A primitive integer type.
pub trait Int: Copy + Bounded + Into<BigInt> + TryFrom<BigInt> {}
impl<T: Copy + Bounded + Into<BigInt> + TryFrom<BigInt>> Int for T {}

pub fn ratio(num: i128, den: i128) -> BigRational {
    BigRational::new(num.into(), den.into())
}

pub fn ten_to(exponent: i32) -> BigRational {
    ratio(10, 1).pow(exponent)
}

/// π to about 400 bits, by Euler's π/4 = arctan(1/2) + arctan(1/3).
pub fn pi() -> BigRational {
    let scale = BigInt::from(1) << 416_u32;
    let term = |x: u32, k: u32| -> BigInt { &scale / BigInt::from(x).pow(2 * k + 1) / (2 * k + 1) };
    let sum: BigInt = (0..210).map(|k| (term(2, k) + term(3, k)) * if k % 2 == 0 { 4 } else { -4 }).sum();
    BigRational::new(sum, scale)
}

/// A square root to 400 bits.
pub fn square_root(whole: u32) -> BigRational {
    BigRational::new((BigInt::from(whole) << 800_u32).sqrt(), BigInt::from(1) << 400_u32)
}

/// A fraction with a positive denominator. It is never reduced, which keeps the exhaustive tests quick.
pub struct Exact(BigInt, BigInt);

impl Exact {
    /// `x·factor + offset`.
    pub fn line(x: impl Int, factor: &BigRational, offset: &BigRational) -> Self {
        let num = x.into() * factor.numer() * offset.denom() + offset.numer() * factor.denom();
        Self(num, factor.denom() * offset.denom())
    }

    /// The quotient with its fraction dropped, unless the divisor is zero.
    pub fn over<T: Int>(&self, divisor: T) -> Option<T> {
        self.0.checked_div(&(&self.1 * divisor.into()))?.try_into().ok()
    }

    /// The floor, the nearest (halves away from zero), the ceiling and the value itself, where `T` holds them.
    pub fn roundings<T: Int>(&self) -> [Option<T>; 4] {
        let (whole, rest) = (&self.0 / &self.1, &self.0 % &self.1);
        let away = &whole + rest.signum();
        let nearest = if rest.abs() * 2 >= self.1 { &away } else { &whole };
        let exact = (away == whole).then_some(&whole);
        [Some((&whole).min(&away)), Some(nearest), Some((&whole).max(&away)), exact]
            .map(|value| value.and_then(|value| value.clone().try_into().ok()))
    }

    pub fn compare(&self, other: impl Int) -> std::cmp::Ordering {
        self.0.cmp(&(&self.1 * other.into()))
    }
}

/// Every value of an 8-bit type, or of a 16-bit one if `is_thorough`. Otherwise the ends of the range, the values
/// that `factor` takes to the ends, multiples of half its denominator, and random values of every length.
pub fn samples<T: Int>(factor: &BigRational, is_thorough: bool) -> Vec<T> {
    let (min, max): (BigInt, BigInt) = (T::min_value().into(), T::max_value().into());
    let mut values = Vec::new();
    if max.bits() <= if is_thorough { 16 } else { 8 } {
        values.extend((-0x8000..=0xFFFF).map(BigInt::from));
    } else {
        let mut rng = Rng::with_seed(max.bits());
        let edges = [&min, &max].map(|end| end * factor.denom() / factor.numer());
        for centre in [&min, &max, &BigInt::ZERO, &edges[0], &edges[1]] {
            values.extend((-3..=3).map(|step| centre + step));
        }
        values.extend((-4..=4).map(|halves| factor.denom() * halves / 2));
        for _ in 0..60 {
            let random = (BigInt::from(rng.u128(..)) % &max) >> rng.u64(..max.bits());
            values.extend([&max - &random, &min + &random, -&random, random]);
        }
    }
    values.into_iter().filter_map(|value| value.try_into().ok()).collect()
}

/// Finite floats of every size and both signs, with the ends of the range.
pub fn floats<T: Float>(from_bits: impl Fn(u64) -> T) -> Vec<T> {
    let mut rng = Rng::with_seed(7);
    let ends = [T::zero(), T::one(), T::max_value(), T::min_positive_value(), from_bits(1), from_bits(1001)];
    (0..150).map(|_| from_bits(rng.u64(..))).filter(|x| x.is_finite()).chain(ends).collect()
}

/// Whether `actual` is within one and a half units in the last place of `exact`, or rightly infinite.
pub fn is_near<T: Float + Into<f64>>(actual: T, exact: &BigRational) -> bool {
    let value = |x: T| BigRational::from_float(x.into());
    let Some(found) = value(actual) else {
        return actual.is_infinite() && exact.abs() >= value(T::max_value()).unwrap() * ratio(999_999, 1_000_000);
    };
    let (_, exponent, _) = actual.abs().max(T::min_positive_value()).integer_decode();
    (found - exact).abs() <= ratio(2, 1).pow(exponent.into()) * ratio(3, 2)
}
