//! Origins that a user defines.

use quantkind::si::symbols::{km, m, s};
use quantkind::{Point, Quantity, Vector, isq, si};

mod survey {
    quantkind::quantity_system! {
        extends quantkind::isq, quantkind::si;

        origin sea_level: altitude;
        origin base_camp = sea_level + 5364 * metre;
        origin high_camp = base_camp + 2.5 * kilo(metre);
        origin shaft = sea_level - 430 * metre;
        origin dock: displacement;
        origin north: angular_measure;
        origin east = north + 90 * degree;
    }
}

#[test]
fn an_origin_plus_a_quantity_is_a_point_of_the_origins_quantity() {
    let summit: Point<isq::Altitude, si::Metre, survey::BaseCamp> = survey::base_camp + 3485.0 * m;
    assert_eq!(summit.value(), 3485.0);
    assert_eq!((survey::base_camp - 4 * m).value(), -4);
}

#[test]
fn a_point_is_measured_from_any_related_origin() {
    let summit = survey::high_camp + 985 * m;
    assert_eq!([summit - summit.origin(), summit - survey::base_camp], [985 * m, 3485 * m]);
    assert_eq!(
        [summit - survey::shaft, summit.from_zero(), survey::sea_level - summit],
        [9279 * m, 8849 * m, -8849 * m]
    );
}

#[test]
fn two_origins_are_a_distance_apart() {
    assert_eq!(survey::base_camp - survey::sea_level, 5364.0 * m);
    assert_eq!(survey::sea_level - survey::high_camp, -7864.0 * m);
    assert_eq!(survey::shaft - survey::base_camp, -5794.0 * m);
}

#[test]
fn points_from_related_origins_subtract_and_compare() {
    let (tent, plane) = (survey::base_camp + 636 * m, survey::sea_level + 6 * km);
    assert!(tent == plane && tent + 1 * m > plane);
    assert_eq!([(plane + 2 * km) - tent, tent - (plane + 2 * km)], [2000 * m, -2000 * m]);
}

#[test]
fn a_change_of_unit_keeps_an_independent_origin() {
    let tent: Point<isq::Altitude, si::Kilo<si::Metre>, survey::BaseCamp> = (survey::base_camp + 500.0 * m).to(km);
    assert_eq!(tent.value(), 0.5);
}

#[test]
fn convert_changes_the_origin_and_the_unit_at_once() {
    let plane: Point<isq::Altitude, si::Metre, survey::BaseCamp, i64> = (survey::sea_level + 6 * km).convert();
    assert_eq!(plane.value(), 636);
}

#[test]
fn an_irrational_offset_cancels_against_its_unit() {
    assert_eq!((survey::east + 45 * si::degree) - survey::north, 135 * si::degree);
    assert_eq!(((survey::east + 0.0 * si::radian) - survey::north).value(), std::f64::consts::FRAC_PI_2);
    assert!(survey::east + 0 * si::radian < survey::north + 2 * si::radian);
}

#[test]
fn a_point_may_be_a_position_in_space() {
    let start = survey::dock + isq::Displacement::new(Vector::from([1.0, 2.0, 0.0]), m);
    let mut boat = start;
    boat += isq::Velocity::new(Vector::from([1.5, 0.0, 2.0]), m / s) * (2.0 * s);
    let travelled: Quantity<isq::Displacement, si::Metre, Vector<f64>> = boat - start;
    assert_eq!(travelled.norm(), 5.0 * m);
}
