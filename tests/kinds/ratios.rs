//! Quotients of one kind, and the units of dimension one.

use quantkind::si::symbols::{kJ, km, m, mm, s};
use quantkind::{Dimensionless, One, Per, Percent, Quantity, isq, one, per_mille, percent, ppm, si};

use crate::describe;

#[test]
fn a_height_over_a_height_is_a_plain_number() {
    let storeys: Quantity<Dimensionless, One, i64> = isq::height(36 * m) / isq::height(3 * m);
    assert_eq!(storeys.to_string(), "12");
}

#[test]
fn work_over_heat_remembers_both_and_is_an_efficiency() {
    let ratio: Quantity<Per<isq::Work, isq::Heat>, One> = isq::work(30.0 * kJ) / isq::heat(80.0 * kJ);
    let efficiency: Quantity<isq::ThermodynamicEfficiency, Percent> = ratio.convert();
    let plain: Quantity<Dimensionless, One> = efficiency.convert();
    assert_eq!(efficiency.to_string(), "37.5 %");
    assert_eq!(plain.value(), 0.375);
}

#[test]
fn a_quotient_of_two_units_keeps_both() {
    let scale = isq::width(6 * km) / isq::width(2 * mm);
    assert_eq!(describe(scale), "dimensionless: 3 km/mm");
    assert_eq!(scale.value_in(one), 3_000_000);
}

#[test]
fn a_unit_holds_a_ratio_too_small_for_the_number() {
    mod cosmology {
        quantkind::quantity_system! {
            extends quantkind::si;
            parsec = "pc" 648000 / pi * astronomical_unit;
            #[unit(ascii = "h_100")]
            hubble_unit = "h₁₀₀" 100 * kilo(metre) / second / mega(parsec);
        }
    }
    let megaparsec = si::mega(cosmology::parsec);
    let recession = 1 * cosmology::hubble_unit * (30 * megaparsec);
    assert_eq!(recession.value_in(km / s), 3000);
}

#[test]
fn percent_per_mille_and_ppm_are_fractions_of_one() {
    assert_eq!((3 * one).value_in(percent), 300);
    assert_eq!((3 * percent).value_in(per_mille), 30);
    assert_eq!((3 * per_mille).value_in(ppm), 3000);
    assert_eq!((2 * percent + 5 * per_mille).to_string(), "25 ‰");
    assert!(1 * one > 99 * percent);
}

#[test]
fn a_unit_defined_from_one_mixes_with_it() {
    mod trade {
        quantkind::quantity_system! {
            dozen = "doz" 12 * one;
        }
    }
    assert_eq!((2 * trade::dozen + 6 * one).to_string(), "30");
}

#[test]
fn the_number_of_a_ratio_is_rescaled_first() {
    assert_eq!((3.0 * km / (2.0 * m)).number(), 1500.0);
    assert_eq!(isq::relative_humidity(25.0 * percent).number(), 0.25);
    assert_eq!((100.0 * percent).ln(), 0.0);
    assert_eq!((200.0 * percent).exp(), 2.0_f64.exp());
    assert_eq!((400.0 * percent).powf(0.5), 2.0);
}
