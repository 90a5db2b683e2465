//! Exact rounding, comparison and division of integers across units.
//!
//! A short rational factor takes a multiplication and a division in the narrowest type that cannot overflow.
//! Where there is no such type, 128-bit arithmetic is tried first, and wide arithmetic settles what is left.

use core::cmp::Ordering;
use core::marker::PhantomData;

use quantkind_base::exact::{Fraction, Integer, Real, Rounding};

use super::change::{Change, Exactly};
use super::int::Int;
use super::integer_plan::{Bracket, Line, Range, Shortcut};

pub(super) struct Plan<C, T>(PhantomData<(C, T)>);

impl<C: Change, T: Int> Plan<C, T> {
    const LINE: Option<Line> = Line::new(&C::SCALES);
    pub(super) const SHORTCUT: (Shortcut, u128) = Shortcut::new(Self::LINE, T::RANGE);
    /// The line, for use where one of the ranges below exists.
    const TERMS: Line = if let Some(line) = Self::LINE { line } else { Line { num: 1, offset: 0, den: 1 } };
    const FOR_ROUNDING: Option<Range> = Line::working_range(Self::LINE, T::RANGE, false);
    const FOR_PRODUCTS: Option<Range> = Line::working_range(Self::LINE, T::RANGE, true);
    const BRACKET: Option<Bracket> = Bracket::new(Exactly::<C>::FACTOR, Exactly::<C>::OFFSET);

    /// `x·num + offset`, in a type that holds it.
    #[inline(always)]
    fn numerator<Wider: Int>(x: T) -> Wider {
        x.widen::<Wider>() * Wider::from_bits(Self::TERMS.num) + Wider::from_bits(Self::TERMS.offset.cast_unsigned())
    }

    /// `x·den`, in a type that holds it.
    #[inline(always)]
    fn denominator<Wider: Int>(x: T) -> Wider {
        x.widen::<Wider>() * Wider::from_bits(Self::TERMS.den)
    }

    /// Both of those, if there is a line and they happen to fit.
    #[inline]
    fn try_terms(x: T, y: T) -> Option<(i128, i128)> {
        let line = Self::LINE?;
        let numerator = x.to_i128()?.checked_mul(line.num.try_into().ok()?)?.checked_add(line.offset)?;
        Some((numerator, y.to_i128()?.checked_mul(line.den.try_into().ok()?)?))
    }
}

/// Returns `$body` with `$wider` as the type that `$range` describes, if it is `Some`.
macro_rules! return_in {
    ($range:expr, $wider:ident => $body:expr) => {
        return_in!($range, $wider => $body; u8 i8 u16 i16 u32 i32 u64 i64 u128 i128)
    };
    ($range:expr, $wider:ident => $body:expr; $($int:ident)*) => {$(
        if const { matches!($range, Some(<$int as Int>::RANGE)) } {
            type $wider = $int;
            return $body;
        }
    )*};
}

/// `x` on the other scale, or `None` if it does not fit or has a remainder that `rounding` refuses.
#[inline(always)]
pub(super) fn rounded<C: Change, T: Int>(x: T, rounding: Rounding) -> Option<T> {
    return_in!(Plan::<C, T>::FOR_ROUNDING, Wider => {
        divide::<Wider, T>(Plan::<C, T>::numerator(x), Plan::<C, T>::denominator(T::one()), rounding)
    });
    if let Some((numerator, denominator)) = Plan::<C, T>::try_terms(x, T::one()) {
        return divide(numerator, denominator, rounding);
    }
    let x = x.to_integer();
    let rounded = match Plan::<C, T>::BRACKET.and_then(|bracket| bracketed(x.magnitude, bracket)) {
        Some((whole, fraction)) => rounding.apply(x.negative, whole, fraction),
        None => exactly(x, Exactly::<C>::FACTOR, Exactly::<C>::OFFSET).to_integer(rounding),
    };
    T::from_integer(rounded.ok()?)
}

/// Compares `x`, taken to the other scale, with `y`.
#[inline(always)]
pub(super) fn compare<C: Change, T: Int>(x: T, y: T) -> Ordering {
    return_in!(Plan::<C, T>::FOR_PRODUCTS, Wider => {
        Plan::<C, T>::numerator::<Wider>(x).cmp(&Plan::<C, T>::denominator(y))
    });
    if let Some((left, right)) = Plan::<C, T>::try_terms(x, y) {
        return left.cmp(&right);
    }
    excess::<C>(x.to_integer(), y.to_integer()).sign()
}

/// `x`, taken to the other scale by a whole factor and offset, minus `y`; or the reverse.
#[inline]
pub(super) fn difference<C: Change, T: Int>(x: T, y: T, is_reversed: bool) -> Option<T> {
    let quick = |(x, y): (i128, i128)| if is_reversed { y.checked_sub(x) } else { x.checked_sub(y) };
    if let Some(difference) = Plan::<C, T>::try_terms(x, y).and_then(quick) {
        return num_traits::cast(difference);
    }
    let difference = excess::<C>(x.to_integer(), y.to_integer());
    T::from_integer(if is_reversed { difference.negated() } else { difference }.to_integer(Rounding::Exact).ok()?)
}

/// `x·factor / y`, truncated, or `None` if `y` is zero or the result does not fit.
#[inline(always)]
pub(super) fn quotient<C: Change, T: Int>(x: T, y: T) -> Option<T> {
    return_in!(Plan::<C, T>::FOR_PRODUCTS, Wider => {
        num_traits::cast(Plan::<C, T>::numerator::<Wider>(x).checked_div(Plan::<C, T>::denominator(y))?)
    });
    if let Some((numerator, denominator)) = Plan::<C, T>::try_terms(x, y) {
        return num_traits::cast(numerator.checked_div(denominator)?);
    }
    let quotient = exactly(x.to_integer(), Exactly::<C>::FACTOR, None).over(&Real::from_integer(y.to_integer()))?;
    T::from_integer(quotient.to_integer(Rounding::TowardZero).ok()?)
}

/// Divides by a positive number.
#[inline(always)]
fn divide<Wider: Int, T: Int>(numerator: Wider, denominator: Wider, rounding: Rounding) -> Option<T> {
    let (zero, one) = (Wider::zero(), Wider::one());
    let (whole, rest) = (numerator / denominator, numerator % denominator);
    let half = denominator - (denominator >> 1);
    num_traits::cast(match rounding {
        Rounding::Exact if rest != zero => return None,
        Rounding::Floor if rest < zero => whole - one,
        Rounding::Ceiling if rest > zero => whole + one,
        Rounding::Nearest if rest >= half => whole + one,
        Rounding::Nearest if Wider::RANGE.is_signed && rest <= zero - half => whole - one,
        _ => whole,
    })
}

/// `magnitude·factor`, if both ends of the bracket lie strictly between the same two multiples of a half.
#[inline]
fn bracketed(magnitude: u128, bracket: Bracket) -> Option<(u128, Fraction)> {
    if magnitude == 0 {
        return Some((0, Fraction::Zero));
    }
    let low = u128::from(u64::try_from(magnitude).ok()?) * u128::from(bracket.mantissa);
    let halves = (low - 1) >> (bracket.shift - 1);
    let fraction = if halves & 1 == 0 { Fraction::BelowHalf } else { Fraction::FromHalf };
    (halves == (low + magnitude) >> (bracket.shift - 1)).then_some((halves >> 1, fraction))
}

fn excess<C: Change>(x: Integer, y: Integer) -> Real {
    exactly(x, Exactly::<C>::FACTOR, Exactly::<C>::OFFSET).minus(&Real::from_integer(y))
}

fn exactly(x: Integer, factor: &Real, offset: Option<&Real>) -> Real {
    let scaled = Real::from_integer(x).times(factor);
    offset.map_or(scaled, |offset| scaled.plus(offset))
}
