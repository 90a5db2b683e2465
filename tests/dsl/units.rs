//! Each way to define a unit, a prefix, a number or an origin.

use quantkind::si::symbols::{K, km, m, s};
use quantkind::{Per, Point, Times, one, si};

use crate::same;

mod workshop {
    quantkind::quantity_system! {
        extends quantkind::si;

        /// The international foot.
        #[unit(plural = "feet", spellings("ft."), prefixes(kilo, micro, myria))]
        foot = "ft" 0.3048 * metre;
        inch = "in" foot / 12;
        smoot = "smoot" 67 * inch;
        #[unit(ascii = "tr", no_space)]
        turn = "↻" 2 * pi * radian;
        tick = "✓" 1e-1 * second;
        diagonal = "diag" 2^(1/2) * metre;
        mebi_metre = "Mim" 1_048_576 * metre;

        prefix myria = "my" 10^4;
        ten_thousand = myria;
        number ln2 = 0.693147180559945309417232121458;
        half_life = "hl" ln2 * second;
        double_half_life = "dhl" 2 * ln2 * second;

        klick = kilo(metre);
        foot_pace = second / foot;
        foot_hour = kilo(foot) * hour;

        origin sea_level: altitude;
        origin base_camp = sea_level + 5364 * metre;
        origin dead_sea = sea_level - 430 * metre;
        origin shore = sea_level + 0 * metre;
        coast = shore;
        origin boiling = ice_point + 100 * kelvin;
        superheat = "sh" kelvin / 2, origin boiling;
        half_celsius = "hC" degree_celsius / 2;
    }
}
use workshop::{foot, inch};

#[test]
fn decimals_are_exact() {
    assert_eq!((1 * foot).value_in(inch), 12);
    assert_eq!((1250.0 * foot).value_in(m), 381.0);
    assert_eq!((1 * s).value_in(workshop::tick), 10);
    assert_eq!((1 * workshop::mebi_metre).value_in(m), 1 << 20);
}

#[test]
fn irrationals_cancel_exactly() {
    assert_eq!((1 * workshop::turn).value_in(si::degree), 360);
    assert_eq!((1 * workshop::double_half_life).value_in(workshop::half_life), 2);
    assert_eq!((1.0 * workshop::half_life).value_in(s), std::f64::consts::LN_2);
    assert_eq!((1 * (workshop::diagonal * workshop::diagonal)).value_in(m * m), 2);
}

#[test]
fn a_prefix_goes_on_any_named_unit() {
    assert_eq!((1 * workshop::myria(m)).value_in(km), 10);
    assert_eq!((2 * workshop::ten_thousand(foot)).to_string(), "2 myft");
}

#[test]
fn an_alias_is_the_type_that_the_engine_would_make() {
    assert!(same::<workshop::Klick, si::Kilo<si::Metre>>());
    assert!(same::<workshop::FootPace, Per<si::Second, workshop::Foot>>());
    assert!(same::<workshop::FootHour, Times<si::Hour, si::Kilo<workshop::Foot>>>());
}

#[test]
fn options_shape_the_symbol() {
    let (angle, time) = (2 * workshop::turn, 2 * workshop::tick);
    assert_eq!(format!("{angle} {angle:#} {time} {time:#}"), "2↻ 2 tr 2 ✓ 2 tick");
}

#[test]
fn symbols_hold_the_short_and_prefixed_forms() {
    use workshop::symbols::{ft, r#in, kft, myft, tr, uft};
    assert_eq!((1 * myft).value_in(kft), 10);
    assert_eq!((1 * ft).value_in(uft), 1_000_000);
    assert_eq!(format!("{} {}", 1 * r#in, 1 * tr), "1 in 1↻");
}

#[test]
fn a_symbol_that_is_the_name_may_be_imported_both_ways() {
    use workshop::symbols::*;
    use workshop::*;
    assert_eq!((1 * smoot).value_in(r#in), 67);
    assert_eq!((1 * klick).value_in(m), 1000);
}

#[test]
fn the_units_of_the_core_need_no_extends() {
    mod ratios {
        quantkind::quantity_system! {
            basis_point = "bp" percent / 100;
            parts_per_billion = "ppb" ppm / 1000 * one;
        }
    }
    assert_eq!((1 * one).value_in(ratios::basis_point), 10_000);
    assert_eq!((1 * quantkind::per_mille).value_in(ratios::parts_per_billion), 1_000_000);
}

#[test]
fn an_origin_lies_above_below_or_at_another() {
    let summit = workshop::base_camp + 3485.0 * m;
    assert_eq!((summit - workshop::sea_level).value_in(m), 8849.0);
    assert_eq!((summit - workshop::dead_sea).value_in(m), 9279.0);
    assert_eq!((summit - workshop::coast).value_in(m), 8849.0);
}

#[test]
fn only_a_unit_that_says_so_has_its_own_zero() {
    assert_eq!((Point::new(10.0, workshop::superheat) - si::ice_point).value_in(K), 105.0);
    assert_eq!(Point::new(10.0, workshop::half_celsius).from_zero().value_in(K), 5.0);
}

#[test]
fn an_origin_at_another_is_that_origin() {
    mod survey {
        quantkind::quantity_system! {
            extends quantkind::si;
            origin datum = sea_level;
            origin sea_level: altitude;
        }
    }
    assert!(same::<survey::Datum, survey::SeaLevel>());
}
