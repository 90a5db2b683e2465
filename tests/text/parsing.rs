//! Reading into a type: its kind settles the text, and its number is exact or correctly rounded.

use quantkind::ParseErrorKind::{Ambiguous, MissingUnit, NotWhole, OutOfRange, WrongKind, WrongOrigin};
use quantkind::{Dimensionless, One, Parser, Per, Percent, Pow, Quantity, QuantityIn, Times};
use quantkind::{constants, iec, imperial, isq, si, usc};

use crate::{Length, read, refusal};

type Volume = Quantity<isq::Volume, si::Litre>;
type Speed = Quantity<isq::Speed, Per<si::Metre, si::Second>>;

#[test]
fn the_unit_must_be_valid_for_the_spec() {
    type Frequency = Quantity<isq::Frequency, si::Hertz>;
    type Torque = Quantity<isq::Torque, Times<si::Newton, si::Metre>>;
    assert_eq!(read::<Frequency>("120 1/min").value(), 2.0);
    assert_eq!(read::<Torque>("3 kNm").value(), 3000.0);
    for error in [refusal::<Frequency>("5 Bq"), refusal::<Frequency>("60 rpm"), refusal::<Torque>("3 J")] {
        assert_eq!(error.kind(), WrongKind, "{error}");
    }
}

#[test]
fn the_kind_settles_a_shared_symbol() {
    assert_eq!(read::<Length>("72 pt").value(), 0.0254);
    assert_eq!(read::<Length>("5'3\"").value(), 1.6002);
    assert_eq!(read::<Length>("5′-3½″").value(), 1.6129);
    assert_eq!(read::<QuantityIn<si::Degree>>("30'").value(), 0.5);
    assert_eq!(read::<Speed>("3600 kt").value(), 1852.0);
    assert_eq!(read::<QuantityIn<si::Tonne>>("5 kt").value(), 5000.0);
    assert_eq!(read::<Speed>("0.5 c").value(), 149_896_229.0);
    assert_eq!(read::<Speed>("31557600 m/a").value(), 1.0);
}

#[test]
fn the_kind_settles_a_product_after_a_solidus() {
    type Conductivity = QuantityIn<Per<si::Watt, Times<si::Metre, si::Kelvin>>>;
    assert_eq!(read::<Conductivity>("2 W/m·K").value(), 2.0);
    assert_eq!(read::<QuantityIn<Times<si::Newton, si::Second>>>("2 m/s*kg").value(), 2.0);
    assert_eq!(refusal::<Speed>("2 m/s %").kind(), Ambiguous);
}

#[test]
fn the_targets_own_unit_comes_before_the_si() {
    assert_eq!(read::<QuantityIn<imperial::Gallon>>("5 gal").value(), 5.0);
    assert_eq!(read::<QuantityIn<usc::Ton>>("5 t").value(), 5.0);
    assert_eq!(read::<QuantityIn<si::Kilogram>>("5 t").value(), 5000.0);
    assert_eq!(refusal::<QuantityIn<imperial::Pint>>("5 gal").kind(), Ambiguous);
    assert_eq!(refusal::<QuantityIn<iec::Kibi<iec::Byte>>>("64 KB").kind(), Ambiguous);
}

#[test]
fn an_obscure_unit_borrows_an_si_symbol_only_alone() {
    assert_eq!(read::<QuantityIn<Pow<si::Metre, -1>>>("2 K").value(), 200.0);
    assert_eq!(read::<QuantityIn<constants::BoltzmannConstant>>("2 k").value(), 2.0);
    assert_eq!(refusal::<Length>("2 1/K").kind(), WrongKind);
    assert_eq!(refusal::<Length>("2 h").kind(), WrongKind);
    assert_eq!(refusal::<QuantityIn<One>>("2 L/min").kind(), WrongKind);
}

#[test]
fn a_parser_prefers_what_it_is_told_to() {
    let american = Parser::new().prefer(usc::UNITS);
    assert_eq!(american.parse::<Volume>("1 gal").unwrap().value(), 3.785_411_784);
    assert_eq!(american.parse::<QuantityIn<si::Second>>("1 min").unwrap().value(), 60.0);
    assert_eq!(american.parse::<Volume>("1 bbl").unwrap_err().kind(), Ambiguous);
    assert_eq!(american.prefer_unit(usc::oil_barrel).parse::<Volume>("1 bbl").unwrap().value(), 158.987_294_928);
}

#[test]
fn a_bare_number_suits_only_the_unit_one() {
    assert_eq!(read::<Quantity<Dimensionless, One>>("0.5").value(), 0.5);
    assert_eq!(read::<Quantity<Dimensionless, One>>("50 %").value(), 0.5);
    for error in [refusal::<QuantityIn<Percent>>("50"), refusal::<QuantityIn<si::Radian>>("90"), refusal::<Length>("0")]
    {
        assert_eq!(error.kind(), MissingUnit, "{error}");
    }
}

#[test]
fn a_reading_is_no_difference() {
    assert_eq!(read::<QuantityIn<si::DegreeCelsius>>("5 K").value(), 5.0);
    assert_eq!(read::<QuantityIn<si::DegreeCelsius>>("9 Δ°F").value(), 5.0);
    assert_eq!(refusal::<QuantityIn<si::DegreeCelsius>>("20 °C").kind(), WrongOrigin);
    assert_eq!(refusal::<QuantityIn<si::Kelvin>>("20 (°C)").kind(), WrongOrigin);
}

#[test]
fn floats_are_rounded_once() {
    assert_eq!(read::<Length>("1.1 km").value(), 1100.0);
    assert_eq!(read::<Length>("0.3 mm").value(), 0.0003);
    assert_eq!(read::<Length<f32>>("0.1 ft").value(), 0.030_48);
    // Just above halfway from 1 to the next float.
    let text = "1000.00000000000011102230246251565404236316680908203125001 mm";
    assert_eq!(read::<Length>(text).value(), 1.0 + f64::EPSILON);
    assert_eq!(read::<Length>("1e310 nm").value(), 1e301);
    assert_eq!(refusal::<Length<f32>>("1e38 km").kind(), OutOfRange);
}

#[test]
fn infinities_nan_and_negative_zero_survive() {
    assert_eq!(read::<Length>("-inf km").value(), f64::NEG_INFINITY);
    assert_eq!(read::<QuantityIn<si::Radian, f32>>("inf°").value(), f32::INFINITY);
    assert!(read::<Length>("NaN ft").value().is_nan());
    assert!(read::<Length>("-0 km").value().is_sign_negative() && read::<Length>("-0 feet").value().is_sign_negative());
    assert_eq!(refusal::<Length<i32>>("inf m").kind(), OutOfRange);
}

#[test]
fn integers_are_exact_to_the_ends_of_their_range() {
    assert_eq!(read::<Length<u128>>(&format!("{} m", u128::MAX)).value(), u128::MAX);
    assert_eq!(read::<Length<i128>>(&format!("{} m", i128::MIN)).value(), i128::MIN);
    assert_eq!(read::<Length<i64>>("9007199254740.993 km").value(), 9_007_199_254_740_993);
    assert_eq!((read::<Length<i8>>("-128 m").value(), read::<Length<u8>>("-0 m").value()), (-128, 0));
    assert_eq!(read::<Length<u16>>("1250 ft").value(), 381);
    assert_eq!(read::<QuantityIn<si::Second, u32>>("1/3 h").value(), 1200);
    for error in [refusal::<Length<i8>>("128 m"), refusal::<Length<u8>>("-1 m"), refusal::<Length<u128>>("1e39 m")] {
        assert_eq!(error.kind(), OutOfRange, "{error}");
    }
    for error in [refusal::<Length<i32>>("1 ft"), refusal::<Length<i32>>("1.0000000000000000000001 m")] {
        assert_eq!(error.kind(), NotWhole, "{error}");
    }
    assert_eq!(refusal::<QuantityIn<si::Radian, i64>>("180°").kind(), NotWhole);
}
