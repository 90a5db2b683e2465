//! Trigonometry, in the SI and with angle as a dimension.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6};

use num_complex::Complex;
use quantkind::si::symbols::{A, N, deg, kV, km, m, ms, rad, s};
use quantkind::{Quantity, angular, engineering, isq, percent, si};

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-15, "{found} is not {expected}");
}

#[test]
fn an_angle_in_any_unit_has_a_sine_a_cosine_and_a_tangent() {
    assert_near(si::sin(30.0 * deg).value(), 0.5);
    assert_near(si::cos(0.5 * engineering::revolution).value(), -1.0);
    assert_near(si::tan(FRAC_PI_4 * rad).value(), 1.0);
    assert_near(angular::sin(100.0 * angular::gradian).value(), 1.0);
    assert_near(angular::cos(60.0 * angular::degree).value(), 0.5);
    assert_near(angular::tan(0.125 * angular::revolution).value(), 1.0);
}

#[test]
fn any_kind_of_angle_will_do_and_so_will_a_product_that_is_one() {
    assert_near(si::sin(isq::phase_angle(90.0 * deg)).value(), 1.0);
    assert_near(si::sin(isq::angular_frequency(FRAC_PI_2 * rad / s) * (1000.0 * ms)).value(), 1.0);
}

#[test]
fn an_inverse_takes_a_bare_number_or_a_ratio_in_any_unit() {
    assert_near(si::asin(0.5).value_in(rad), FRAC_PI_6);
    assert_near(si::acos(50.0 * percent).value_in(rad), FRAC_PI_3);
    assert_near(si::atan(isq::height(1000.0 * m) / isq::width(1.0 * km)).value_in(rad), FRAC_PI_4);
    assert_near(angular::asin(1.0).value_in(angular::revolution), 0.25);
    assert_near(angular::acos(-1.0 * km / (1000.0 * m)).value_in(angular::revolution), 0.5);
    assert_near(angular::atan(100.0 * percent).value_in(angular::revolution), 0.125);
}

#[test]
fn a_sine_beyond_one_has_no_angle() {
    assert!(si::asin(1.5_f64).value().is_nan());
}

#[test]
fn atan2_keeps_the_quadrant_across_units() {
    assert_near(si::atan2(isq::height(-1000.0 * m), isq::width(-1.0 * km)).value_in(rad), -3.0 * FRAC_PI_4);
    assert_near(angular::atan2(1.0, 0.0).value_in(angular::revolution), 0.25);
}

#[test]
fn results_take_the_name_that_the_context_gives_them() {
    let phase: Quantity<isq::PhaseAngle, si::Radian> = si::atan(1.0).convert();
    let lift: Quantity<isq::Weight, si::Newton> = (isq::weight(8.0 * N) * si::cos(0.0 * deg)).convert();
    assert_eq!((phase.value(), lift.value()), (FRAC_PI_4, 8.0));
}

#[test]
fn f32_stays_f32() {
    let sine: f32 = si::sin(Quantity::new(90.0_f32, deg)).value();
    let angle: f32 = angular::atan2(Quantity::new(2.0_f32, m), Quantity::new(0.0_f32, km)).value();
    assert_eq!((sine, angle), (1.0, std::f32::consts::FRAC_PI_2));
}

#[test]
fn the_argument_of_a_phasor_keeps_its_quadrant() {
    let current = isq::ElectricCurrentPhasor::new(Complex::new(-2.0, 2.0), A);
    assert_near(si::arg(current).value_in(rad), 3.0 * FRAC_PI_4);
    assert_near(angular::arg(current.conj()).value_in(angular::revolution), -0.375);
}

#[test]
fn a_modulus_and_an_angle_make_a_phasor_in_the_unit_asked_for() {
    type Phasor = Quantity<isq::VoltagePhasor, si::Volt, Complex<f64>>;
    let leading: Phasor = si::from_polar(isq::voltage(0.002 * kV), 30.0 * deg);
    let lagging: Phasor = angular::from_polar(0.002 * kV, -60.0 * angular::degree);
    assert_near(leading.im().value(), 1.0);
    assert_near(lagging.re().value(), 1.0);
    assert_near(lagging.im().value(), -3.0_f64.sqrt());
}
