//! The quantities of ISO 80000, parts 8 to 12.

use quantkind::si::symbols::{Bq, Gy, Hz, K, L, Pa, Sv, T, V, eV, g, h, kg, m, mol, rad, s, uV};
use quantkind::{Conversion, One, Quantity, addable, conversion, engineering, isq, isq_extended};

use crate::same;

#[test]
fn they_join_the_module_isq() {
    mod pipes {
        quantkind::quantity_system! {
            extends quantkind::isq;
            critical_reynolds_number: reynolds_number;
            bore: diameter;
        }
    }
    assert!(same::<isq::ReynoldsNumber, isq_extended::ReynoldsNumber>());
    assert_eq!(conversion::<pipes::CriticalReynoldsNumber, isq::ReynoldsNumber>(), Conversion::Implicit);
    assert_eq!(conversion::<pipes::Bore, isq::Width>(), Conversion::Implicit);
}

#[test]
fn a_reynolds_number_comes_from_either_viscosity() {
    let (speed, bore, density) =
        (isq::speed(2.0 * m / s), isq::diameter(0.5 * m), isq::density(1000.0 * kg / m / m / m));
    let dynamic = isq::dynamic_viscosity(0.25 * Pa * s);
    let kinematic = isq::kinematic_viscosity(dynamic / density);
    let first: Quantity<isq::ReynoldsNumber, One> = (density * speed * bore / dynamic).convert();
    let second: Quantity<isq::ReynoldsNumber, One> = (speed * bore / kinematic).convert();
    assert_eq!((first.value(), second.value()), (4000.0, 4000.0));
}

#[test]
fn one_characteristic_number_is_not_another() {
    assert_eq!(conversion::<isq::ReynoldsNumber, isq::MachNumber>(), Conversion::Cast);
}

#[test]
fn kerma_shares_the_gray_with_dose_but_not_its_kind() {
    assert_eq!(isq::kerma(2.0 * Gy).to_string(), "2 Gy");
    assert!(!addable::<isq::Kerma, isq::AbsorbedDose>());
}

#[test]
fn each_takes_the_units_of_its_field() {
    let texts = [
        isq::sound_pressure(2.0 * Pa).to_string(),
        isq::molar_mass(18.0 * g / mol).to_string(),
        isq::amount_concentration(0.5 * mol / L).to_string(),
        isq::cross_section(3.0 * engineering::barn).to_string(),
        isq::half_life(6.0 * h).to_string(),
        isq::specific_activity(4.0 * Bq / kg).to_string(),
        isq::dose_equivalent_rate(1.0 * Sv / h).to_string(),
        isq::band_gap(1.5 * eV).to_string(),
        isq::seebeck_coefficient(41.0 * uV / K).to_string(),
        isq::peltier_coefficient(0.5 * V).to_string(),
        isq::frequency_drift(1.0 * Hz / s).to_string(),
    ];
    let expected =
        ["2 Pa", "18 g/mol", "0.5 mol/L", "3 b", "6 h", "4 Bq/kg", "1 Sv/h", "1.5 eV", "41 µV/K", "0.5 V", "1 Hz/s"];
    assert_eq!(texts, expected);
    assert_eq!((isq::gyromagnetic_ratio(2.0 * rad / s / T) * (3.0 * T)).value_in(rad / s), 6.0);
}
