//! The equations of mechanics give the quantities that they define, with no claim from the program.

use quantkind::si::symbols::{N, Pa, kg, m, rad, s};
use quantkind::si::{Joule, Kilogram, Metre, Newton, Radian, Second, Watt};
use quantkind::{Per, Pow, Quantity, Tensor, Times, Vector, isq};

use crate::spec_of;

type Directed<S, U> = Quantity<S, U, Vector<f64>>;

const UP: Vector<f64> = Vector::new([0.0, 0.0, 1.0]);
const ARM: Directed<isq::PositionVector, Metre> = isq::PositionVector::new(Vector::new([3.0, 4.0, 0.0]), m);
const FORCE: Directed<isq::Force, Newton> = isq::Force::new(Vector::new([-8.0, 6.0, 0.0]), N);
const VELOCITY: Directed<isq::Velocity, Per<Metre, Second>> =
    isq::Velocity::new(Vector::new([0.0, 5.0, 12.0]), m.per(s));

#[test]
fn dividing_by_durations_leads_from_a_position_to_a_force() {
    let velocity: Directed<isq::Velocity, Per<Metre, Second>> = (ARM / (2.0 * s)).convert();
    let acceleration: Directed<isq::Acceleration, Per<Metre, Pow<Second, 2>>> = (velocity / (0.5 * s)).convert();
    let force: Directed<isq::Force, Newton> = (isq::mass(10.0 * kg) * acceleration).convert();
    assert_eq!(force.to_string(), "[30, 40, 0] N");
}

#[test]
fn a_force_dotted_with_a_velocity_is_a_power() {
    let power: Quantity<isq::MechanicalPower, Watt> = FORCE.dot(VELOCITY).convert();
    assert_eq!(power.value(), 30.0);
}

#[test]
fn a_force_across_a_displacement_does_no_work() {
    let work: Quantity<isq::Work, Joule> = FORCE.dot(isq::displacement(ARM)).convert();
    assert_eq!(work.value(), 0.0);
}

#[test]
fn a_position_crossed_with_a_force_is_a_moment_and_its_component_a_torque() {
    let moment: Directed<isq::MomentOfForce, Times<Newton, Metre>> = ARM.cross(FORCE).convert();
    assert_eq!(moment.value(), UP * 50.0);
    assert_eq!(isq::torque(moment.along(-UP)).to_string(), "-50 N·m");
}

#[test]
fn a_position_crossed_with_a_momentum_is_an_angular_momentum() {
    let momentum: Directed<isq::Momentum, Times<Newton, Second>> = (isq::mass(2.0 * kg) * VELOCITY).convert();
    let spin: Directed<isq::AngularMomentum, Times<Times<Newton, Metre>, Second>> = ARM.cross(momentum).convert();
    assert_eq!(spin.value(), Vector::new([96.0, -72.0, 30.0]));
}

#[test]
fn the_magnitude_of_a_force_over_a_length_is_a_surface_tension() {
    let tension: Quantity<isq::SurfaceTension, Per<Newton, Metre>> = (FORCE.norm() / isq::length(4.0 * m)).convert();
    assert_eq!(tension.value(), 2.5);
}

#[test]
fn an_angle_over_a_duration_takes_its_direction_from_a_unit_vector() {
    let turned = isq::angular_displacement(isq::path_length(6.0 * m) / isq::radius(2.0 * m));
    let rate: Quantity<isq::AngularVelocity, Per<Radian, Second>> = (turned / (2.0 * s)).convert();
    let spin = isq::AngularVelocity::new(UP * rate.value(), rate.unit());
    assert_eq!(spin.to_string(), "[0, 0, 1.5] rad/s");
}

#[test]
fn a_moment_of_inertia_takes_an_angular_velocity_to_an_angular_momentum() {
    let rows = [[2.0, 0.0, 1.0], [0.0, 3.0, 0.0], [1.0, 0.0, 4.0]];
    let inertia = isq::MomentOfInertia::new(Tensor::new(rows), kg * m * m);
    let spin = isq::AngularVelocity::new(UP * 2.0, rad / s);
    let momentum: Directed<isq::AngularMomentum, Per<Times<Kilogram, Pow<Metre, 2>>, Second>> =
        inertia.dot(spin).convert();
    assert_eq!(momentum.value(), Vector::new([2.0, 0.0, 8.0]));
}

#[test]
fn a_product_of_vectors_has_the_product_of_their_specs() {
    assert_eq!(spec_of(FORCE.dot(ARM)), "force * position_vector");
    assert_eq!(spec_of(ARM.cross(FORCE)), "force * position_vector");
    assert_eq!(spec_of(VELOCITY.outer(VELOCITY)), "velocity^2");
}

#[test]
fn a_magnitude_is_of_the_nearest_scalar_ancestor() {
    assert_eq!(spec_of(VELOCITY.norm()), "speed");
    assert_eq!(spec_of(ARM.norm()), "length");
    assert_eq!(spec_of(isq::Stress::new(UP, Pa).norm()), "pressure");
    assert_eq!(VELOCITY.norm().value(), 13.0);
}

#[test]
fn a_magnitude_with_no_scalar_ancestor_keeps_its_spec() {
    assert_eq!(spec_of(FORCE.norm()), "force");
    assert_eq!(spec_of(isq::weight(FORCE).norm()), "weight");
}

#[test]
fn components_held_in_numbers_multiply_and_divide_freely() {
    let (force, velocity) = (FORCE.component(0), VELOCITY.along(UP));
    let power: Quantity<isq::MechanicalPower, Watt> = (force * velocity).convert();
    assert_eq!(power.value(), -96.0);
    assert_eq!(power / velocity, force);
}

#[test]
fn a_vector_moves_in_place() {
    let mut position = ARM;
    position += VELOCITY * (2.0 * s);
    assert_eq!(position.to_string(), "[3, 14, 24] m");
}

#[test]
fn forces_sum_to_their_resultant() {
    let resultant: Directed<isq::Force, Newton> = [FORCE, FORCE, FORCE * -0.5].into_iter().sum();
    assert_eq!(resultant.value(), Vector::new([-12.0, 9.0, 0.0]));
}
