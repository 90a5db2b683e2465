//! Conversion, rounding, comparison and division of integers, for every type and every sort of factor.

use std::hint::black_box;

use num_rational::BigRational;
use quantkind::iec::symbols::{B, bit};
use quantkind::si::symbols::{Hz, cm, km, m, mm, ms, nm, ps, s};
use quantkind::si::{degree, milli, quecto, quetta, radian};
use quantkind::yard_pound::{foot, inch};
use quantkind::{Quantity, one};

use crate::oracle::{Exact, pi, ratio, samples, square_root, ten_to};

/// Holds every operation from one unit to another against the exact factor.
macro_rules! agree {
    ($from:expr, $to:expr, $factor:expr) => {
        agree!($from, $to, $factor, false; i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize)
    };
    ($from:expr, $to:expr, $factor:expr, $is_thorough:expr; $($int:ty)*) => {{
        let (factor, zero): (BigRational, _) = ($factor, ratio(0, 1));
        $(for x in samples::<$int>(&factor, $is_thorough) {
            let (quantity, exact) = (Quantity::new(x, $from), Exact::line(x, &factor, &zero));
            let expected = exact.roundings::<$int>();
            let found = [
                quantity.checked_floor_to($to),
                quantity.checked_round_to($to),
                quantity.checked_ceil_to($to),
                quantity.checked_to($to),
            ];
            assert_eq!(found.map(|rounded| rounded.map(|rounded| rounded.value())), expected, "{quantity:?}");
            for y in [expected[0].unwrap_or(<$int>::MIN), expected[2].unwrap_or(<$int>::MAX), x] {
                assert_eq!(quantity.partial_cmp(&Quantity::new(y, $to)), Some(exact.compare(y)), "{quantity:?}, {y}");
                let quotient = quantity.checked_div_to(Quantity::new(y, s), $to / s);
                assert_eq!(quotient.map(|quotient| quotient.value()), exact.over(y), "{quantity:?} over {y}");
            }
        })*
    }};
}

#[test]
fn whole_factors_are_exact() {
    agree!(foot, inch, ratio(12, 1));
    agree!(km, nm, ten_to(12));
}

#[test]
fn reciprocals_of_whole_factors_are_exact() {
    agree!(mm, m, ten_to(-3));
    agree!(quecto(m), km, ten_to(-33));
}

#[test]
fn fractions_are_exact() {
    agree!(foot, m, ratio(3048, 10_000));
    agree!(inch.pow::<15>(), cm.pow::<15>(), ratio(254, 100).pow(15));
}

#[test]
fn fractions_with_terms_beyond_128_bits_are_exact() {
    agree!(inch.pow::<25>(), cm.pow::<25>(), ratio(254, 100).pow(25), false; i8 u32 i64 i128 u128);
}

#[test]
fn huge_and_tiny_factors_are_exact() {
    agree!(quetta(m).pow::<11>(), m.pow::<11>(), ten_to(330), false; i8 u64 i128);
    agree!(quecto(m).pow::<11>(), m.pow::<11>(), ten_to(-330), false; i8 u64 i128);
    agree!(quecto(m).pow::<2>(), quecto(m) * quetta(m), ten_to(-60), false; u128);
}

#[test]
fn irrational_factors_are_exact() {
    agree!(degree, milli(radian), pi() * ratio(1000, 180));
    agree!(radian, degree, ratio(180, 1) / pi(), false; i8 i32 u64 u128);
    agree!(km.sqrt(), m.sqrt(), square_root(1000), false; u8 i64 i128);
}

#[test]
fn every_16_bit_value_is_exact() {
    agree!(inch, cm, ratio(254, 100), true; i16 u16);
    agree!(degree, radian, pi() / ratio(180, 1), true; i16);
}

#[test]
fn halves_round_away_from_zero() {
    let rounded = [-2500, -1500, -1499, 1499, 1500, 2500].map(|metres| (metres * m).round_to(km).value());
    assert_eq!(rounded, [-3, -2, -1, 1, 2, 3]);
    assert_eq!([(-1 * m).floor_to(km), (1 * m).ceil_to(km)], [-1 * km, 1 * km]);
}

#[test]
fn a_whole_factor_converts_without_rounding() {
    assert_eq!(Quantity::new(31_u8, B).value_in(bit), 248);
    assert_eq!(Quantity::new(-2147_i32, km).value_in(mm), -2_147_000_000);
    assert_eq!(Quantity::new(3_u128, quetta(m)).value_in(mm), 3 * 10_u128.pow(33));
}

#[test]
#[should_panic = "attempt to convert between units with overflow"]
fn overflow_in_a_conversion_panics() {
    let _ = black_box(Quantity::new(32_u8, B)).to(bit);
}

#[test]
#[should_panic = "attempt to convert between units with overflow"]
fn overflow_in_rounding_panics() {
    let _ = black_box(Quantity::new(101_u8, inch)).round_to(cm);
}

#[test]
fn quotients_scale_before_they_divide() {
    assert_eq!(Quantity::new(3_u32, Hz).recip_to(ms).value(), 333);
    assert_eq!(Quantity::new(-6_i32, ms).recip_to(Hz).value(), -166);
    assert_eq!(Quantity::new(500_u32, Hz).recip_to(ps).value(), 2_000_000_000);
    assert_eq!((1 * km).div_to(3 * m, one).value(), 333);
}

#[test]
fn a_quotient_that_does_not_exist_or_fit_is_none() {
    assert_eq!(Quantity::new(0_u32, Hz).checked_recip_to(ms), None);
    assert_eq!(Quantity::new(1_u32, Hz).checked_recip_to(ps), None);
    assert_eq!(Quantity::new(i8::MIN, m).checked_div_to(Quantity::new(-1, s), m / s), None);
}

#[test]
#[should_panic = "by zero"]
fn dividing_by_zero_panics() {
    let _ = black_box(0 * Hz).recip_to(ms);
}
