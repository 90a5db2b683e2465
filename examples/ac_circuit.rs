//! A motor on the mains, as a resistance and an inductance in series: phasors, impedance and the power triangle.
//!
//! Active, reactive and apparent power are all volts times amperes, and none adds to another.

use std::f64::consts::TAU;

use approx::assert_relative_eq;
use num_complex::Complex;
use quantkind::iec::VoltAmpereReactive;
use quantkind::si::symbols::{A, Hz, V, deg, mH, rad};
use quantkind::si::{Ampere, Ohm, Volt, Watt, ohm};
use quantkind::{One, Quantity, Times, isq, si};

type Phasor<S, U> = Quantity<S, U, Complex<f64>>;

fn main() {
    let mains: Phasor<isq::VoltagePhasor, Volt> = si::from_polar(isq::voltage(230.0 * V), 0.0 * deg);
    let omega = isq::angular_frequency(50.0 * Hz * (360.0 * deg));
    let resistance = isq::resistance(24.0 * ohm);
    let reactance = isq::reactance(omega / rad * isq::inductance(60.0 * mH));

    let impedance: Phasor<isq::Impedance, Ohm> = Quantity::from_parts(resistance, reactance);
    let current = isq::electric_current_phasor(mains / impedance).to(A);
    println!("impedance       {impedance:.2}");
    println!("current         {:.2} at {:.1}", current.modulus(), si::arg(current).to(deg));

    let power = isq::complex_power(mains * current.conj());
    let active: Quantity<isq::ActivePower, Watt> = power.re().convert();
    let reactive: Quantity<isq::ReactivePower, VoltAmpereReactive> = power.im().convert();
    let apparent: Quantity<isq::ApparentPower, Times<Volt, Ampere>> = power.modulus().convert();
    let factor: Quantity<isq::PowerFactor, One> = (active / apparent).convert();
    println!("active power    {active:.0}");
    println!("reactive power  {reactive:.0}");
    println!("apparent power  {apparent:.0}");
    println!("power factor    {factor:.3}");

    // The same by formula, in bare numbers.
    let (r, x) = (24.0, TAU * 50.0 * 0.060);
    let i = 230.0 / f64::hypot(r, x);
    assert_relative_eq!(active.value(), i * i * r, max_relative = 1e-12);
    assert_relative_eq!(reactive.value(), i * i * x, max_relative = 1e-12);
    assert_relative_eq!(apparent.value(), 230.0 * i, max_relative = 1e-12);
    assert_relative_eq!(factor.value(), (x / r).atan().cos(), max_relative = 1e-12);
}
