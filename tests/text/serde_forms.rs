//! The stored forms, in JSON, TOML and postcard. Every later release must read the fixtures to the same values.

use quantkind::si::symbols::{m, mm, s};
use quantkind::{AnyQuantity, One, Per, Quantity, QuantityIn, imperial, isq, one, si, usc};
use serde::{Deserialize, Serialize};

use crate::{Length, read};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    width: Quantity<isq::Width, si::Milli<si::Metre>, i32>,
    speed: Quantity<isq::Speed, Per<si::Metre, si::Second>>,
    fuel: QuantityIn<imperial::Gallon, f32>,
    rise: QuantityIn<si::DegreeCelsius>,
    ratio: QuantityIn<One>,
    any: AnyQuantity,
    #[serde(with = "quantkind::bare_number")]
    timeout_ms: QuantityIn<si::Milli<si::Second>, u32>,
    #[serde(with = "quantkind::bare_number")]
    limit_m: Option<Length>,
}

fn record() -> Record {
    Record {
        width: isq::Width::new(42, mm),
        speed: (1.5 * m / s).convert(),
        fuel: Quantity::new(3.0, imperial::gallon),
        rise: Quantity::delta(-2.5, si::degree_celsius),
        ratio: 0.25 * one,
        any: read("2 US gallons per hour"),
        timeout_ms: Quantity::from_value(250),
        limit_m: Some(Quantity::from_value(0.5)),
    }
}

#[test]
fn json_is_written_and_read_as_the_fixture_has_it() {
    let fixture = include_str!("fixtures/record.json");
    assert_eq!(serde_json::from_str::<Record>(fixture).unwrap(), record());
    assert!(serde_json::to_string_pretty(&record()).unwrap().lines().eq(fixture.lines()));
}

#[test]
fn toml_is_written_and_read_as_the_fixture_has_it() {
    let fixture = include_str!("fixtures/record.toml");
    assert_eq!(toml::from_str::<Record>(fixture).unwrap(), record());
    assert!(toml::to_string(&record()).unwrap().lines().eq(fixture.lines()));
}

#[test]
fn a_binary_format_holds_bare_numbers() {
    let fixture = include_bytes!("fixtures/record.postcard");
    assert_eq!(postcard::from_bytes::<Record>(fixture).unwrap(), record());
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), fixture);
    assert_eq!(postcard::to_allocvec(&(1.5 * m)).unwrap(), 1.5_f64.to_le_bytes());
}

#[test]
fn a_stored_value_keeps_its_meaning_when_the_fields_unit_changes() {
    let stored = serde_json::to_string(&(0.907_184_74 * si::tonne)).unwrap();
    assert_eq!(serde_json::from_str::<QuantityIn<usc::Ton>>(&stored).unwrap().value(), 1.0);
    let stored = serde_json::to_string(&(3.785_411_784 * imperial::gallon)).unwrap();
    assert_eq!(serde_json::from_str::<QuantityIn<usc::Gallon>>(&stored).unwrap().value(), 4.546_09);
}

#[test]
fn a_plain_number_is_read_only_in_the_unit_one() {
    assert_eq!(serde_json::from_str::<QuantityIn<One>>("0.5").unwrap().value(), 0.5);
    assert_eq!(serde_json::from_str::<QuantityIn<One, u8>>("7").unwrap().value(), 7);
    let message = serde_json::from_str::<Length>("42").unwrap_err().to_string();
    assert!(message.contains(r#"a number and its unit, such as "5 m""#), "{message}");
}

#[test]
fn what_json_has_no_number_for_is_stored_as_text() {
    let stored = serde_json::to_string(&(f64::NEG_INFINITY * m)).unwrap();
    assert_eq!(serde_json::from_reader::<_, Length>(stored.as_bytes()).unwrap().value(), f64::NEG_INFINITY);
}
