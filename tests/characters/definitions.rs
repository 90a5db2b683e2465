//! Where a character comes from, and which representations it admits.

use num_complex::Complex;
use quantkind::character::Field::{self, Complex as ComplexField, Real};
use quantkind::character::Order;
use quantkind::si::symbols::{Pa, m, s};
use quantkind::{KindOf, Per, Quantity, Spec, Tensor, Times, Vector, isq, si};

mod own {
    quantkind::quantity_system! {
        span: base "L";
        tick: base "T";
        pace = "p" kind_of span;

        offset: span, vector;
        waypoint: offset;
        drift: offset / tick;
        swing: span, complex;
        swing_rate: swing / tick;
        orbit: offset, complex;
        ripple: offset * swing;

        overlap: dot(offset, waypoint);
        reach: norm(offset) / tick;
        facet: cross(offset, waypoint);
        spread: outer(offset, offset);

        bearing: offset, scalar;
        amplitude: swing, real;
        gradient: drift / span, tensor;
        lag: gradient, complex;
    }
}

/// Asserts the order and the field of each spec.
macro_rules! assert_characters {
    ($($($spec:ty),+: $field:ident $order:ident;)+) => {$($(
        assert_eq!(character::<$spec>(), ($field, Order::$order), stringify!($spec));
    )+)+};
}

fn character<S: Spec>() -> (Field, Order) {
    (S::FIELD, S::ORDER)
}

#[test]
fn the_standard_gives_each_quantity_its_character() {
    use isq::*;
    assert_characters! {
        Duration, Mass, Length, PathLength, Radius: Real Scalar;
        MechanicalPower, Torque, SurfaceTension, AngularDisplacement, Voltage: Real Scalar;
        Displacement, PositionVector, Velocity, Acceleration, Force, Momentum: Real Vector;
        MomentOfForce, AngularVelocity, AngularMomentum: Real Vector;
        MomentOfInertia, Stress: Real Tensor;
        VoltagePhasor, Impedance, Admittance, ComplexPower: ComplexField Scalar;
    }
}

#[test]
fn a_child_inherits_its_character() {
    assert_characters! {
        own::Span: Real Scalar;
        own::Offset, own::Waypoint: Real Vector;
    }
}

#[test]
fn an_equation_has_the_highest_order_and_any_complex_field() {
    assert_characters! {
        own::Drift, Per<own::Offset, own::Tick>: Real Vector;
        own::SwingRate: ComplexField Scalar;
        own::Ripple, Times<own::Offset, own::Swing>: ComplexField Vector;
    }
}

#[test]
fn each_product_of_vectors_has_its_own_order() {
    assert_characters! {
        own::Overlap, own::Reach: Real Scalar;
        own::Facet: Real Vector;
        own::Spread: Real Tensor;
    }
}

#[test]
fn a_keyword_overrides_one_axis_and_leaves_the_other() {
    assert_characters! {
        own::Bearing, own::Amplitude: Real Scalar;
        own::Orbit: ComplexField Vector;
        own::Gradient: Real Tensor;
        own::Lag: ComplexField Tensor;
    }
}

#[test]
fn a_character_changes_no_dimension() {
    assert_eq!(isq::Velocity::dimension().to_string(), isq::Speed::dimension().to_string());
    assert_eq!(own::Orbit::dimension().to_string(), "L");
}

#[test]
fn a_unit_alone_is_a_scalar() {
    assert_characters! { KindOf<Per<isq::Length, isq::Duration>>: Real Scalar; }
    assert_eq!(isq::Velocity::new(Vector::new([4, 5, 6]), m / s).to_string(), "[4, 5, 6] m/s");
}

#[test]
fn a_lower_order_fills_a_higher() {
    assert_eq!(isq::Stress::new(Tensor::new([[7, 0], [0, 7]]), Pa).to_string(), "[[7, 0], [0, 7]] Pa");
    assert_eq!(isq::Stress::new(Vector::new([7, 0]), Pa).to_string(), "[7, 0] Pa");
    assert_eq!(isq::Stress::new(7, Pa).to_string(), "7 Pa");
    assert_eq!(own::Waypoint::new(-7, own::pace).to_string(), "-7 p");
}

#[test]
fn a_unit_alone_leaves_the_field_open() {
    let real: Quantity<isq::Resistance, si::Ohm> = (47.0 * si::ohm).convert();
    let complex: Quantity<isq::Impedance, si::Ohm, Complex<f64>> = (Complex::new(47.0, 5.0) * si::ohm).convert();
    assert_eq!(complex.re(), real);
}

#[test]
fn a_vector_converts_within_the_vectors_of_its_tree() {
    let offset: Quantity<own::Offset, own::Pace, Vector<i32, 2>> =
        own::Waypoint::new(Vector::new([1, 2]), own::pace).convert();
    assert_eq!(own::waypoint(offset).value(), Vector::new([1, 2]));
}
