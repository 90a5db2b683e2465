//! Integer readings are exact, rounded as asked, or refused.

use std::hint::black_box;

use num_rational::Ratio;
use quantkind::si::symbols::K;
use quantkind::si::{degree_celsius, milli};
use quantkind::usc::degree_fahrenheit;
use quantkind::{Point, Quantity};

/// Holds every value of each type against `x·factor + offset`.
macro_rules! agree {
    ($from:expr, $to:expr, $factor:expr, $offset:expr; $($int:ty)*) => {$(
        for x in <$int>::MIN..=<$int>::MAX {
            let (point, exact) = (Point::new(x, $from), $factor * i64::from(x) + $offset);
            let fit = |whole: Ratio<i64>| <$int>::try_from(whole.to_integer()).ok().filter(|_| whole.is_integer());
            let expected = [exact.floor(), exact.round(), exact.ceil(), exact].map(fit);
            let found =
                [point.checked_floor_to($to), point.checked_round_to($to), point.checked_ceil_to($to), point.checked_to($to)];
            assert_eq!(found.map(|rounded| rounded.map(Point::value)), expected, "{x}");
            let y = expected[1].unwrap_or(x);
            assert_eq!(point.partial_cmp(&Point::new(y, $to)), Some(exact.cmp(&i64::from(y).into())), "{x}, {y}");
        }
    )*};
}

#[test]
fn every_small_reading_rounds_and_compares_exactly() {
    agree!(degree_celsius, degree_fahrenheit, Ratio::new(9, 5), 32; i8 u8 i16);
    agree!(degree_fahrenheit, degree_celsius, Ratio::new(5, 9), Ratio::new(-160, 9); i8 u8 u16);
    agree!(K, degree_celsius, Ratio::from(1), Ratio::new(-27_315, 100); i8 u8 u16);
}

#[test]
fn the_widest_readings_round_exactly() {
    assert_eq!(Point::new(u128::MAX, K).floor_to(degree_celsius).value(), u128::MAX - 274);
    assert_eq!(Point::new(i128::MIN, degree_celsius).round_to(K).value(), i128::MIN + 273);
    assert!(Point::new(u128::MAX, degree_celsius) > Point::new(u128::MAX, K));
}

#[test]
fn a_whole_factor_and_offset_convert_without_rounding() {
    assert_eq!(Point::new(-40_i32, degree_celsius).value_in(milli(K)), 233_150);
    assert_eq!(Point::new(300_000_u32, milli(K)).value_in(milli(degree_celsius)), 26_850);
    assert_eq!(Point::new(20_000_i32, milli(degree_celsius)).from_zero().value(), 293_150);
}

#[test]
fn only_the_result_has_to_fit() {
    assert_eq!(Point::new(2_147_700_i32, K).value_in(milli(degree_celsius)), 2_147_426_850);
    let (warm, cold) = (Point::new(5_000_u32, milli(degree_celsius)), Point::new(200_000_u32, milli(K)));
    assert_eq!((warm - cold).value(), 78_150);
    assert_eq!((Point::new(300_u32, K) - warm).value(), 21_850);
    let (hot, hotter) = (Point::new(u128::MAX, milli(K)), Point::new(u128::MAX, milli(degree_celsius)));
    assert_eq!((hotter - hot).value(), 273_150);
}

#[test]
#[should_panic = "overflow"]
fn a_reading_below_an_unsigned_zero_panics() {
    let _ = black_box(Point::new(1_u32, milli(K))).to(milli(degree_celsius));
}

#[test]
fn a_reading_moves_by_the_integers_own_arithmetic() {
    let (reading, step) = (Point::new(250_u8, degree_celsius), Quantity::delta(10, degree_celsius));
    assert!(reading.checked_add(step).is_none());
    assert_eq!([reading.saturating_add(step), reading.wrapping_add(step)].map(Point::value), [255, 4]);
}
