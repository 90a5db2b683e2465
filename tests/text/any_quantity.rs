//! Quantities whose unit is known only at run time.

use quantkind::ParseErrorKind::{MissingUnit, NotWhole, WrongKind, WrongOrigin};
use quantkind::si::symbols::{km, s};
use quantkind::{AnyQuantity, One, Percent, Quantity, QuantityIn, isq, si};

use crate::{Length, read};

fn any(text: &str) -> AnyQuantity {
    read(text)
}

#[test]
fn it_keeps_the_unit_that_it_was_written_in() {
    let height = any("5 ft 3 in");
    assert_eq!((height.value(), height.unit().to_string()), (63.0, "in".to_owned()));
    assert_eq!(format!("{0:>12.1} | {0:#e}", any("9.81 m s-2")), "    9.8 m/s² | 9.81e0 m/s^2");
    assert_eq!(any("6.5 l/100km").to_string(), "6.5 L/(100 km)");
    assert_eq!(AnyQuantity::new(2.5, "kilometres per second").unwrap(), AnyQuantity::from(2.5 * km / s));
}

#[test]
fn it_converts_only_within_its_kind() {
    assert_eq!(any("60 mph").to("km/h").unwrap().to_string(), "96.56064 km/h");
    assert_eq!(any("1 in").value_in("pt"), Ok(72.0));
    assert_eq!(any("3 J").value_in("N m"), Ok(3.0));
    let error = any("5 Bq").value_in("Hz").unwrap_err();
    assert_eq!(
        error.to_string(),
        "`Hz` at column 1 does not suit: activity in `Bq` does not convert to frequency in `Hz`"
    );
    assert_eq!(any("60 rpm").value_in("Hz").unwrap_err().kind(), WrongKind);
}

#[test]
fn readings_and_differences_stay_apart() {
    assert!(any("100 °C").is_reading() && !any("100 Δ°C").is_reading());
    assert_eq!((any("100 °C").value_in("K"), any("300 K").value_in("°C")), (Ok(373.15), Ok(26.85)));
    assert_eq!(any("5 K").to("Δ°F").unwrap().to_string(), "9 Δ°F");
    assert_eq!(any("5 Δ°C").value_in("°F").unwrap_err().kind(), WrongOrigin);
    assert_eq!(any("5 °C").value_in("Δ°F").unwrap_err().kind(), WrongOrigin);
    assert_eq!(AnyQuantity::from(Quantity::delta(5, si::degree_celsius)), any("5 Δ°C"));
    assert_eq!(QuantityIn::<si::Kelvin>::try_from(any("5 °C")).unwrap_err().kind(), WrongOrigin);
}

#[test]
fn it_takes_a_type_as_its_text_would() {
    assert_eq!(Length::<i32>::try_from(any("1.001 km")).unwrap().value(), 1001);
    assert_eq!(Length::<i32>::try_from(any("1.5 m")).unwrap_err().kind(), NotWhole);
    let error = Quantity::<isq::Frequency, si::Hertz>::try_from(any("5 Bq")).unwrap_err();
    assert_eq!((error.to_string().as_str(), error.position()), ("`Bq` is a unit of activity, not of frequency", None));
}

#[test]
fn a_bare_number_takes_only_the_unit_one() {
    assert_eq!(QuantityIn::<One>::try_from(any("50")).unwrap().value(), 50.0);
    assert_eq!(QuantityIn::<Percent>::try_from(any("50")).unwrap_err().kind(), MissingUnit);
}
