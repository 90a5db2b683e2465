//! The target settles what a trade means by a spelling that has another meaning.

use quantkind::si::symbols::{K, W};
use quantkind::{AnyQuantity, Per, Quantity, QuantityIn, Times, isq, si};

use crate::read;

type Torque = Quantity<isq::Torque, Times<si::Newton, si::Metre>>;

#[test]
fn the_pound_of_a_torque_is_a_force_unless_it_is_written_as_a_factor() {
    assert_eq!(read::<Torque>("10 lb ft"), read::<Torque>("10 lbf*ft"));
    assert!("10 lb*ft".parse::<Torque>().is_err());
    assert_eq!(read::<QuantityIn<Times<si::Kilogram, si::Metre>>>("1 lb-ft").value(), 0.138_254_954_376);
}

#[test]
fn the_target_chooses_between_a_trade_meaning_and_the_literal_one() {
    assert_eq!(read::<QuantityIn<si::Watt>>("1 PS").value(), 735.498_75);
    assert_eq!(read::<QuantityIn<si::Siemens>>("1 PS").value(), 1e15);
    assert_eq!(read::<QuantityIn<si::Hertz>>("60 fps").value(), 60.0);
    assert_eq!(read::<QuantityIn<Per<si::Metre, si::Second>>>("10 fps").value(), 3.048);
    assert_eq!(read::<QuantityIn<si::Pascal>>("1013 mb").value(), 101_300.0);
    assert_eq!(read::<QuantityIn<Per<Per<si::Watt, si::Metre>, si::Kelvin>>>("35 mW/mK").value(), 0.035);
    assert_eq!(read::<QuantityIn<Per<si::Watt, si::Kelvin>>>("35 mW/mK").value(), 35.0);
}

#[test]
fn a_watt_per_millikelvin_is_stored_so_that_it_needs_no_target() {
    let stored = serde_json::to_string(&(2.0 * W / si::milli(K))).unwrap();
    assert_eq!(stored, r#""2 W/millikelvin""#);
    assert_eq!(serde_json::from_str::<AnyQuantity>(&stored).unwrap().value_in("W/K").unwrap(), 2000.0);
}
