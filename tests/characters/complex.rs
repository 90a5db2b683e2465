//! Phasors, impedances and the power triangle, in num-complex's numbers.

use approx::assert_relative_eq;
use num_complex::Complex;
use quantkind::si::symbols::{A, V, deg, kV, kohm, mA, mV};
use quantkind::si::{Ampere, Ohm, Siemens, Volt, Watt, ohm};
use quantkind::{Conversion, Quantity, Times, addable, angular, conversion, iec, isq, si};

use crate::spec_of;

type Phasor<S, U> = Quantity<S, U, Complex<f64>>;

const VOLTAGE: Phasor<isq::VoltagePhasor, Volt> = isq::VoltagePhasor::new(Complex::new(5.0, 12.0), V);
const CURRENT: Phasor<isq::ElectricCurrentPhasor, Ampere> = isq::ElectricCurrentPhasor::new(Complex::new(2.0, 0.0), A);

#[test]
fn the_parts_of_a_phasor_are_of_its_real_ancestor() {
    let parts: [Quantity<isq::Voltage, Volt>; 3] = [VOLTAGE.re(), VOLTAGE.im(), VOLTAGE.modulus()];
    assert_eq!(parts.map(Quantity::value), [5.0, 12.0, 13.0]);
    assert_eq!(spec_of(CURRENT.norm()), "electric_current");
}

#[test]
fn the_conjugate_keeps_the_spec() {
    assert_eq!(VOLTAGE.conj(), isq::VoltagePhasor::new(Complex::new(5.0, -12.0), V));
}

#[test]
fn phasors_add_and_scale() {
    assert_eq!((VOLTAGE + VOLTAGE.conj()).value(), Complex::new(10.0, 0.0));
    assert_eq!((VOLTAGE * 2.0).value(), Complex::new(10.0, 24.0));
    assert_eq!((2.0 * VOLTAGE / 4.0).value(), Complex::new(2.5, 6.0));
    assert_eq!((VOLTAGE * Complex::new(0.0, 1.0)).value(), Complex::new(-12.0, 5.0));
    assert_eq!((Complex::new(0.0, 1.0) * VOLTAGE).value(), Complex::new(-12.0, 5.0));
}

#[test]
fn a_change_of_unit_scales_both_parts() {
    assert_eq!(VOLTAGE.value_in(mV), Complex::new(5000.0, 12_000.0));
    assert_eq!(isq::VoltagePhasor::new(Complex::new(1, -2), kV).value_in(V), Complex::new(1000, -2000));
    assert_eq!(VOLTAGE, VOLTAGE.to(mV));
    assert_ne!(VOLTAGE, VOLTAGE.conj().to(mV));
}

#[test]
fn a_complex_quantity_prints_both_parts() {
    assert_eq!(isq::Impedance::new(Complex::new(3.0, 4.0), ohm).to_string(), "(3+4i) Ω");
}

#[test]
fn ohms_law_holds_for_phasors() {
    let impedance: Phasor<isq::Impedance, Ohm> = (VOLTAGE / CURRENT).convert();
    assert_eq!(impedance.value(), Complex::new(2.5, 6.0));
    assert_eq!(isq::voltage_phasor(impedance * CURRENT), VOLTAGE);
}

#[test]
fn the_parts_of_an_impedance_are_a_resistance_and_a_reactance() {
    let impedance = isq::Impedance::new(Complex::new(8.0, -6.0), ohm);
    let resistance: Quantity<isq::Resistance, Ohm> = impedance.re().convert();
    let reactance: Quantity<isq::Reactance, Ohm> = impedance.im().convert();
    let apparent: Quantity<isq::ApparentImpedance, Ohm> = impedance.modulus().convert();
    assert_eq!([resistance.value(), reactance.value(), apparent.value()], [8.0, -6.0, 10.0]);
}

#[test]
fn an_admittance_is_the_reciprocal_of_an_impedance() {
    let impedance = isq::Impedance::new(Complex::new(2.0, 2.0), ohm);
    let admittance: Phasor<isq::Admittance, Siemens> = impedance.recip().convert();
    assert_eq!(admittance.value(), Complex::new(0.25, -0.25));
    assert_eq!(1.0 / impedance, admittance);
    assert_eq!(Complex::new(1.0, 0.0) / impedance, admittance);
}

#[test]
fn a_real_quantity_scales_a_phasor_from_either_side() {
    let resistance = isq::resistance(3.0 * ohm);
    assert_eq!((CURRENT * resistance).value_in(V), Complex::new(6.0, 0.0));
    assert_eq!(resistance * CURRENT, CURRENT * resistance);
    assert_eq!((VOLTAGE / isq::resistance(2.0 * kohm)).value_in(mA), Complex::new(2.5, 6.0));
}

#[test]
fn parts_in_any_units_make_a_complex_quantity() {
    let impedance: Phasor<isq::Impedance, Ohm> =
        Quantity::from_parts(isq::resistance(1.5 * kohm), isq::reactance(-200.0 * ohm));
    assert_eq!(impedance.value(), Complex::new(1500.0, -200.0));
}

#[test]
fn the_argument_is_an_angle_of_either_system() {
    let phasor = isq::VoltagePhasor::new(Complex::new(-7.0, 7.0), V);
    assert_relative_eq!(si::arg(phasor).value_in(deg), 135.0);
    assert_relative_eq!(angular::arg(phasor.conj()).value_in(angular::gradian), -150.0);
}

#[test]
fn a_modulus_and_an_angle_make_a_phasor() {
    let phasor: Phasor<isq::VoltagePhasor, Volt> = si::from_polar(isq::voltage(2.0 * kV), 30.0 * deg);
    assert_relative_eq!(phasor.re().value(), 1000.0 * 3.0_f64.sqrt(), max_relative = 1e-15);
    assert_relative_eq!(phasor.im().value(), 1000.0, max_relative = 1e-15);
}

#[test]
fn the_parts_of_a_complex_power_are_the_three_powers() {
    let power: Phasor<isq::ComplexPower, Times<Volt, Ampere>> = (VOLTAGE * CURRENT.conj()).convert();
    let active: Quantity<isq::ActivePower, Watt> = power.re().convert();
    let reactive: Quantity<isq::ReactivePower, iec::VoltAmpereReactive> = power.im().convert();
    let apparent: Quantity<isq::ApparentPower, Times<Volt, Ampere>> = power.modulus().convert();
    assert_eq!(format!("{active}, {reactive}, {apparent}"), "10 W, 24 var, 26 V·A");

    let rebuilt: Phasor<isq::ComplexPower, Times<Volt, Ampere>> = Quantity::from_parts(active, reactive);
    assert_eq!(rebuilt, power);
}

#[test]
fn the_three_powers_stay_apart() {
    assert!(!addable::<isq::ActivePower, isq::ReactivePower>());
    assert!(!addable::<isq::ActivePower, isq::ApparentPower>());
    assert_eq!(conversion::<isq::ReactivePower, isq::ApparentPower>(), Conversion::Never);
}
