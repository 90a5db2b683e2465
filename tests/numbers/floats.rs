//! Floats are converted by one correctly rounded constant.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use quantkind::Quantity;
use quantkind::si::symbols::{Hz, cm, km, m, mm, ms, s};
use quantkind::si::{degree, quecto, quetta, radian};
use quantkind::yard_pound::{foot, inch};

use crate::oracle::{floats, is_near, pi, ratio, square_root, ten_to};

macro_rules! agree {
    ($from:expr, $to:expr, $factor:expr) => {{
        let factor: BigRational = $factor;
        for x in floats(f64::from_bits) {
            let found = Quantity::new(x, $from).value_in($to);
            assert!(is_near(found, &(BigRational::from_float(x).unwrap() * &factor)), "{x:e} gave {found:e}");
        }
        for x in floats(|bits| f32::from_bits((bits & 0xFFFF_FFFF).try_into().unwrap())) {
            let found = Quantity::new(x, $from).value_in($to);
            assert!(is_near(found, &(BigRational::from_float(x).unwrap() * &factor)), "{x:e} gave {found:e}");
        }
        assert_eq!((1.0 * $from).value_in($to), factor.to_f64().unwrap());
    }};
}

#[test]
fn rational_factors_are_within_one_and_a_half_ulp() {
    agree!(foot, inch, ratio(12, 1));
    agree!(mm, m, ten_to(-3));
    agree!(foot, m, ratio(3048, 10_000));
    agree!(quecto(m), cm, ten_to(-28));
    agree!(inch.pow::<25>(), cm.pow::<25>(), ratio(254, 100).pow(25));
}

#[test]
fn irrational_factors_are_within_one_and_a_half_ulp() {
    agree!(degree, radian, pi() / ratio(180, 1));
    agree!(km.sqrt(), m.sqrt(), square_root(1000));
}

#[test]
fn a_factor_beyond_the_range_spares_results_within_it() {
    agree!(quetta(m), quecto(m), ten_to(60));
    agree!(quecto(m), quetta(m), ten_to(-60));
    agree!(quetta(m).pow::<10>(), quecto(m).pow::<10>(), ten_to(600));
    agree!(quecto(m).pow::<10>(), quetta(m).pow::<10>(), ten_to(-600));
    agree!(quetta(m).pow::<30>(), m.pow::<30>(), ten_to(900));
    agree!(quecto(m).pow::<30>(), m.pow::<30>(), ten_to(-900));
}

#[test]
fn the_reciprocal_of_a_whole_factor_divides() {
    for whole in 0..2000_i16 {
        let written = format!("{whole}e-3");
        assert_eq!(Quantity::new(f64::from(whole), mm).value_in(m), written.parse::<f64>().unwrap());
        assert_eq!(Quantity::new(f32::from(whole), mm).value_in(m), written.parse::<f32>().unwrap());
    }
}

#[test]
fn a_rounded_divisor_divides_only_if_one_still_gives_the_factor() {
    assert_eq!((1.0 / 1e27, 1.0 / 1e30 == 1e-30), (1e-27, false));
    for x in floats(f64::from_bits) {
        assert_eq!((x * quantkind::si::ronto(m)).value_in(m), x / 1e27);
        assert_eq!((x * quecto(m)).value_in(m), x * 1e-30);
    }
}

#[test]
fn zeros_infinities_and_nan_keep_their_meaning() {
    assert!((-0.0 * foot).value_in(m).is_sign_negative());
    assert_eq!(Quantity::new(f32::INFINITY, quecto(m)).value_in(quetta(m)), f32::INFINITY);
    assert_eq!((f64::NAN * km).partial_cmp(&(1.0 * m)), None);
}

#[test]
fn a_comparison_gives_one_answer_from_either_side() {
    for tenths in 1..500 {
        let inches = f64::from(tenths) / 10.0 * inch;
        let centimetres = inches.to(cm);
        assert_eq!(inches.partial_cmp(&centimetres), centimetres.partial_cmp(&inches).map(std::cmp::Ordering::reverse));
    }
}

#[test]
fn floats_round_to_a_unit() {
    let length = -1250.0 * mm;
    assert_eq!([length.floor_to(m), length.round_to(m), length.ceil_to(m)], [-2.0 * m, -1.0 * m, -1.0 * m]);
    assert_eq!((2500.0 * m).round_to(km).value(), 3.0);
}

#[test]
fn checked_forms_are_none_unless_the_result_is_finite() {
    assert_eq!((1500.0 * m).checked_to(km), Some(1.5 * km));
    assert_eq!((f64::MAX * km).checked_to(m), None);
    assert_eq!((0.0 * Hz).checked_recip_to(ms), None);
}

#[test]
fn quotients_of_floats_are_not_truncated() {
    assert_eq!((16.0 * Hz).recip_to(ms).value(), 62.5);
    assert_eq!((1.0 * km).div_to(16.0 * s, m / s).value(), 62.5);
    let quotient = Quantity::new(1.0_f32, quetta(m)).div_to(Quantity::new(2_f32.powi(100), s), quecto(m) / s);
    assert!(is_near(quotient.value(), &(ten_to(60) / ratio(2, 1).pow(100))));
}
