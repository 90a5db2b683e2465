//! Remainders, and an integer's own arithmetic within one unit.

use quantkind::si::symbols::{deg, h, km, m, min, s};
use quantkind::{Quantity, isq, si};

type Metres = quantkind::QuantityIn<si::Metre, u8>;

const fn metres(value: u8) -> Metres {
    Quantity::new(value, m)
}

#[test]
fn a_remainder_takes_the_finer_unit() {
    assert_eq!(((5 * h) % (120 * min)).to_string(), "60 min");
    assert_eq!((-2500.0 * m) % (1.0 * km), -500.0 * m);
    assert_eq!((-30 * deg).rem_euclid(360 * deg), 330 * deg);
    let mut elapsed = 135 * min;
    elapsed %= 1 * h;
    assert_eq!(elapsed.value(), 15);
}

#[test]
fn checked_arithmetic_is_none_on_overflow() {
    assert_eq!([metres(200).checked_add(metres(55)), metres(200).checked_add(metres(56))], [Some(metres(255)), None]);
    assert_eq!([metres(2).checked_sub(metres(2)), metres(2).checked_sub(metres(3))], [Some(metres(0)), None]);
    assert_eq!([metres(51).checked_mul(5), metres(52).checked_mul(5)], [Some(metres(255)), None]);
    assert_eq!([metres(7).checked_div(2), metres(7).checked_div(0)], [Some(metres(3)), None]);
    assert_eq!([metres(7).checked_rem(metres(2)), metres(7).checked_rem(metres(0))], [Some(metres(1)), None]);
    assert_eq!([(5 * m).checked_neg(), (i64::MIN * m).checked_neg()], [Some(-5 * m), None]);
}

#[test]
fn checked_arithmetic_follows_the_rules_of_specs() {
    let sum: Option<Quantity<isq::Length, si::Metre, i64>> = isq::width(2 * m).checked_add(isq::height(3 * m));
    assert_eq!(sum.map(Quantity::value), Some(5));
    assert_eq!((6 * m).checked_div(2 * s), Some(3 * m / s));
}

#[test]
fn saturating_arithmetic_stops_at_the_ends() {
    let results =
        [metres(200).saturating_add(metres(99)), metres(2).saturating_sub(metres(3)), metres(99).saturating_mul(3)];
    assert_eq!(results.map(Metres::value), [255, 0, 255]);
}

#[test]
fn wrapping_arithmetic_goes_round() {
    let results =
        [metres(200).wrapping_add(metres(57)), metres(2).wrapping_sub(metres(3)), metres(129).wrapping_mul(2)];
    assert_eq!(results.map(Metres::value), [1, 255, 2]);
    assert_eq!(metres(1).wrapping_neg().value(), 255);
}

#[test]
fn the_least_integer_changes_sign_as_its_own_forms_do() {
    let [least, greatest] = [i8::MIN, i8::MAX].map(|value| Quantity::new(value, m));
    assert_eq!([least.checked_abs(), (-greatest).checked_abs()], [None, Some(greatest)]);
    assert_eq!([least.saturating_abs(), least.saturating_neg(), least.saturating_div(-1)], [greatest; 3]);
    assert_eq!([least.wrapping_abs(), least.wrapping_neg(), least.wrapping_div(-1)], [least; 3]);
    assert_eq!(least.wrapping_rem(Quantity::new(-1, m)).value(), 0);
}

#[test]
fn division_in_place_by_a_ratio_scales_first() {
    let mut length = 10 * m;
    length /= 30 * quantkind::percent;
    assert_eq!(length, 33 * m);
}
