//! A unit is valid for a spec when the unit's kind converts implicitly to it.

use quantkind::iec::symbols::{B, Bd};
use quantkind::si::symbols::{A, Bq, Gy, Hz, J, L, N, Pa, V, W, h, kW, kg, km, m, rad, s};
use quantkind::{Per, Quantity, iec, isq, si};

use crate::describe;

#[test]
fn a_unit_serves_its_whole_kind() {
    assert_eq!(describe(isq::Wavelength::new(2, m)), "wavelength: 2 m");
    assert_eq!(describe(isq::LatentHeat::new(2, J)), "latent_heat: 2 J");
    assert_eq!(describe(isq::ShearStress::new(2, Pa)), "shear_stress: 2 Pa");
}

#[test]
fn a_product_of_units_serves_every_kind_of_its_dimension() {
    assert_eq!(isq::frequency(5.0 / s).value_in(Hz), 5.0);
    assert_eq!(isq::activity(5.0 / s).value_in(Bq), 5.0);
    assert_eq!(iec::modulation_rate(5.0 / s).value_in(Bd), 5.0);
    assert_eq!(isq::energy(5.0 * N * m).value_in(J), 5.0);
    assert_eq!(describe(isq::torque(5.0 * N * m)), "torque: 5 N·m");
    assert_eq!(isq::absorbed_dose(5.0 * J / kg).value_in(Gy), 5.0);
}

#[test]
fn a_unit_with_no_kind_of_its_own_takes_that_of_its_factors() {
    assert_eq!(describe(1 * W), "kind_of(energy / duration): 1 W");
    assert_eq!(describe(1 * L), "kind_of(length^3): 1 L");
    assert_eq!(isq::radiant_flux(3 * W).value_in(V * A), 3);
}

#[test]
fn a_prefix_keeps_the_kind() {
    assert_eq!(describe(1 * si::mega(Hz)), "kind_of(frequency): 1 MHz");
}

#[test]
fn a_change_of_unit_keeps_the_spec() {
    assert_eq!(describe(isq::distance(1.5 * km).to(m)), "distance: 1500 m");
    assert_eq!(describe(isq::active_energy(2 * kW * h).to(J)), "active_energy: 7200000 J");
}

#[test]
fn the_unit_of_a_subkind_serves_the_rates_of_that_subkind() {
    let spin: Quantity<isq::AngularVelocity, Per<si::Radian, si::Second>> = (6.0 * rad / (2.0 * s)).convert();
    assert_eq!(spin.to_string(), "3 rad/s");
    assert_eq!(iec::transfer_rate(4 * B / s).value_in(iec::bit / s), 32);
}

#[test]
fn independent_base_units_meet_through_a_rate() {
    mod money {
        quantkind::quantity_system! {
            currency: base "¤";
            crown = "kr" kind_of currency;
            franc = "fr" kind_of currency;
        }
    }
    let rate = 12 * money::crown / money::franc;
    assert_eq!((5 * money::franc * rate + 3 * money::crown).to_string(), "63 kr");
}
