//! The ISQ over an angle with a dimension.

use quantkind::angular::{self, radian, revolution, steradian};
use quantkind::si::symbols::{J, W, cd, kg, m, s};
use quantkind::{Conversion, Per, Quantity, Spec, conversion, isq, isq_angle, si};

use crate::same;

#[test]
fn torque_is_energy_per_angle() {
    type EnergyPerAngle = Per<isq::Energy, angular::Angle>;
    assert_eq!(isq_angle::Torque::dimension().to_string(), EnergyPerAngle::dimension().to_string());
    assert_eq!(conversion::<isq_angle::Torque, EnergyPerAngle>(), Conversion::Implicit);
    assert_eq!(conversion::<isq_angle::Torque, isq::Torque>(), Conversion::Never);
}

#[test]
fn torque_times_an_angle_is_an_energy() {
    let torque = isq_angle::torque(3.0 * J / radian);
    let work: Quantity<isq::Energy, si::Joule> = (torque * (1.0 * revolution)).convert();
    let power: Quantity<isq::Power, si::Watt> = (torque * isq_angle::angular_velocity(2.0 * radian / s)).convert();
    assert_eq!((work.value(), power.value()), (3.0 * std::f64::consts::TAU, 6.0));
}

#[test]
fn the_angles_of_rotational_energy_cancel() {
    let inertia = isq_angle::moment_of_inertia(2.0 * kg * m * m / radian / radian);
    let omega = isq_angle::angular_velocity(3.0 * radian / s);
    assert_eq!(isq::energy(inertia * omega * omega / 2.0).value_in(J), 9.0);
}

#[test]
fn an_angular_frequency_is_no_frequency_until_divided_by_a_turn() {
    assert_eq!(conversion::<isq_angle::AngularFrequency, isq::Frequency>(), Conversion::Never);
    assert_eq!((50.0 * revolution / s / revolution).value_in(si::hertz), 50.0);
}

#[test]
fn light_per_solid_angle_has_the_square_of_an_angle() {
    assert_eq!(conversion::<isq_angle::RadiantIntensity, isq::Power>(), Conversion::Never);
    assert_eq!((isq_angle::radiant_intensity(2.0 * W / steradian) * (3.0 * steradian)).value_in(W), 6.0);
    assert_eq!((isq_angle::luminous_flux(6.0 * cd * steradian) / (3.0 * steradian)).value_in(cd), 2.0);
}

#[test]
fn a_quantity_without_an_angle_is_that_of_the_isq() {
    assert!(same::<isq_angle::Force, isq::Force>() && same::<isq_angle::AngularMeasure, angular::Angle>());
}

#[test]
fn a_system_that_extends_it_gets_its_torque() {
    mod engines {
        quantkind::quantity_system! {
            extends quantkind::isq_angle;
            stall_torque: torque;
            stroke: length;
        }
    }
    assert_eq!(conversion::<engines::StallTorque, isq_angle::Torque>(), Conversion::Implicit);
    assert_eq!(conversion::<engines::Stroke, isq::Length>(), Conversion::Implicit);
}
