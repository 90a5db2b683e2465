//! Sizes, symbols and kinds of units and constants.

use quantkind::si::symbols::{A, K, cd, kg, m, mol, s, sr};
use quantkind::{Quantity, Spec, Unit, UnitValue, one, parts_per_million, per_mille, percent};
use quantkind::{
    angular, astronomy, cgs, constants, engineering, iau, iec, imperial, si, typographic, usc, yard_pound,
};

use crate::same;

/// What a unit turns out to be.
#[derive(Debug, PartialEq)]
struct Facts {
    symbol: String,
    ascii: String,
    size: f64,
    kind: String,
}

fn facts<S: Spec, U: Unit>(_: Quantity<S, U>, size: f64) -> Facts {
    let unit: UnitValue<U> = U::VALUE;
    Facts { symbol: unit.to_string(), ascii: format!("{unit:#}"), size, kind: S::name().to_string() }
}

/// A unit's path, its facts, and the symbols, size and kind that its standard gives it.
type Row = (&'static str, Facts, (&'static str, &'static str, f64), &'static [&'static str]);

macro_rules! units {
    ($($unit:path: $symbol:literal $ascii:literal = $size:literal, $coherent:expr $(, kind $kind:literal)?;)*) => {
        vec![$((
            stringify!($unit),
            facts(Quantity::delta(1.0, $unit), Quantity::delta(1.0, $unit).value_in($coherent)),
            ($symbol, $ascii, $size),
            &[$($kind)?][..],
        )),*]
    };
}

fn assert_as_defined(rows: Vec<Row>) {
    for (name, found, expected, kinds) in rows {
        assert_eq!((&*found.symbol, &*found.ascii, found.size), expected, "{name}");
        for kind in kinds {
            assert_eq!(found.kind, format!("kind_of({kind})"), "{name}");
        }
    }
}

#[test]
#[allow(clippy::approx_constant, reason = "the table spells out every factor")]
fn every_standard_unit_has_its_size_to_the_last_bit_and_its_symbols_and_kind() {
    assert_as_defined(include!("tables/units.rs"));
}

#[test]
fn every_constant_has_its_value_to_the_last_bit_and_its_symbols() {
    assert_as_defined(include!("tables/constants.rs"));
}

#[test]
fn further_units_agree_with_their_published_factors_to_seven_digits() {
    macro_rules! factors {
        ($($unit:path = $size:literal $target:expr;)*) => {
            [$((stringify!($unit), (1.0 * $unit).value_in($target), $size)),*]
        };
    }
    for (name, found, expected) in include!("tables/further_units.rs") {
        let error: f64 = found / expected - 1.0;
        assert!(error.abs() < 5e-7, "{name} is {found}, not {expected}");
    }
}

#[test]
fn imperial_and_usc_offer_the_yard_and_the_pound() {
    assert!(same::<imperial::Foot, yard_pound::Foot>() && same::<usc::Pound, yard_pound::Pound>());
    assert_eq!((1 * usc::symbols::mi).value_in(imperial::symbols::ft), 5280);
}

#[test]
fn a_shared_short_name_is_the_commonest_unit() {
    assert_eq!((1 * usc::symbols::gal).value_in(usc::inch.pow::<3>()), 231);
    assert_eq!((1 * usc::symbols::ch).value_in(usc::foot), 66);
    assert_eq!((1 * usc::symbols::lea).value_in(usc::mile), 3);
}

#[test]
fn cgs_offers_its_three_base_units() {
    use cgs::symbols::{cm, g};
    assert_eq!((1 * g * cm / cgs::second / cgs::second).value_in(cgs::dyne), 1);
}
