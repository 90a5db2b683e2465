//! Torque, work and power from vectors, held in nalgebra's types.
//!
//! A position crossed with a force and a force dotted with a displacement are both in newton metres. The
//! first converts only to a moment, and the second only to an energy.

use approx::assert_relative_eq;
use nalgebra::Vector3;
use quantkind::si::symbols::{N, cm, m, rad, s};
use quantkind::si::{Joule, Metre, Newton, Watt};
use quantkind::{Quantity, Times, isq};

/// A foot pushes down and forward on a bicycle's pedal.
fn pedal() {
    let crank = isq::PositionVector::new(Vector3::new(17.5, 0.0, 0.0), cm);
    let push = isq::Force::new(Vector3::new(90.0, 0.0, -400.0), N);
    let axle = Vector3::y();
    let cadence = isq::angular_velocity(8.0 * rad / s);

    let moment: Quantity<isq::MomentOfForce, Times<Newton, Metre>, Vector3<f64>> = crank.cross(push).convert();
    let torque = isq::torque(moment.along(axle));
    // Dividing by the radian says which angle counts as one.
    let power: Quantity<isq::MechanicalPower, Watt> = (torque * cadence / rad).convert();
    println!("A push of {:.0} on a crank of {} is a torque of {torque:.1}.", push.norm(), crank.norm());
    println!("At {cadence} that is {power:.0}.");

    assert_relative_eq!(torque.value(), 0.175 * 400.0);
    assert_relative_eq!(power.value(), 0.175 * 400.0 * 8.0);
}

/// A rope, slanting upward, pulls a sledge over level snow.
fn sledge() {
    let pull = isq::Force::new(Vector3::new(120.0, 0.0, 50.0), N);
    let way = isq::Displacement::new(Vector3::new(60.0, 0.0, 0.0), m);
    let time = isq::duration(40.0 * s);

    let work: Quantity<isq::Work, Joule> = pull.dot(way).convert();
    let velocity = isq::velocity(way / time);
    let power: Quantity<isq::MechanicalPower, Watt> = pull.dot(velocity).convert();
    println!("Of a pull of {}, {} is along the way.", pull.norm(), pull.along(way));
    println!("Over {} at {} it does {work} of work, at {power}.", way.norm(), velocity.norm());

    assert_relative_eq!(work.value(), 120.0 * 60.0);
    assert_relative_eq!(power.value(), 120.0 * 60.0 / 40.0);
}

fn main() {
    pedal();
    sledge();
}
