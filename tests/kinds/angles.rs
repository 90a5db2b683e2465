//! Angles, solid angles and storage: subkinds of dimension one, with units of their own.

use std::f64::consts::{PI, TAU};

use approx::assert_relative_eq;
use quantkind::iec::symbols::{B, bit};
use quantkind::si::symbols::{Hz, N, deg, h, km, m, rad, s, sr};
use quantkind::{Dimensionless, One, Quantity, addable, angular, dimensionless, iec, isq, one, percent, si};

use crate::describe;

#[test]
fn an_arc_over_its_radius_is_an_angle() {
    let angle: Quantity<isq::AngularMeasure, si::Radian> = (isq::arc_length(5.0 * m) / isq::radius(4.0 * m)).convert();
    assert_eq!(angle.to_string(), "1.25 rad");
}

#[test]
fn an_area_over_a_radius_squared_is_a_solid_angle() {
    let cone: Quantity<isq::SolidAngularMeasure, si::Steradian> =
        (isq::area(2.0 * m * m) / isq::radius(4.0 * m).pow::<2>()).convert();
    assert_eq!(cone.to_string(), "0.125 sr");
}

#[test]
fn a_subkind_may_still_use_one_and_its_fractions() {
    assert_eq!(describe(isq::angular_measure(0.5 * rad).to(percent)), "angular_measure: 50 %");
    assert_eq!(describe(isq::solid_angular_measure(2.0 * sr).to(one)), "solid_angular_measure: 2");
    assert_eq!(iec::storage_capacity(3 * B).value_in(one), 24);
    assert_eq!(iec::storage_capacity(16 * one).value_in(bit), 16);
}

#[test]
fn subkinds_of_one_have_no_sum() {
    assert!(!addable::<isq::AngularMeasure, isq::SolidAngularMeasure>());
    assert!(!addable::<isq::AngularMeasure, iec::StorageCapacity>());
    assert!(!addable::<isq::AngularMeasure, Dimensionless>());
}

#[test]
fn angles_add_within_their_kind() {
    let sum = isq::phase_angle(30.0 * deg) + isq::rotational_displacement(15.0 * deg);
    assert_eq!(describe(sum), "angular_measure: 45°");
}

#[test]
fn an_angle_becomes_a_plain_number_through_the_unit_one() {
    let plain: Quantity<Dimensionless, One> = dimensionless(isq::angular_measure(180.0 * deg).to(one));
    assert_eq!(plain, PI);
}

#[test]
fn the_program_says_which_angle_counts_as_one() {
    let spin = isq::angular_velocity(720.0 * deg / s);
    let turn = 360.0 * deg;
    assert_eq!(isq::frequency(spin / turn).value_in(Hz), 2.0);
    assert_relative_eq!((5.0 * Hz * turn).value_in(rad / s), 5.0 * TAU);

    let power: Quantity<isq::Power, si::Watt> = (isq::torque(8.0 * N * m) * spin / rad).convert();
    assert_relative_eq!(power.value(), 16.0 * TAU);
}

#[test]
fn a_climb_of_one_in_two_is_thirty_degrees() {
    let (airspeed, climb) = (72.0 * km / h, 10.0 * m / s);
    let ratio = airspeed / climb;
    let slope = angular::asin(1.0 / ratio);
    assert_relative_eq!(ratio.value_in(one), 2.0);
    assert_eq!(format!("{:.4}", slope.to(angular::radian)), "0.5236 rad");
    assert_eq!(format!("{:.2}", slope.to(angular::degree)), "30.00°");
    assert_eq!(format!("{:.2}", slope.to(angular::gradian)), "33.33ᵍ");
}
