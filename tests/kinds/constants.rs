//! Quantities, units and questions about them in `const`.

use quantkind::si::symbols::{N, km, m, s};
use quantkind::{Conversion, Dimensionless, One, Per, Pow, Quantity, QuantityIn, Times, UnitValue};
use quantkind::{addable, conversion, isq, one, same_size, si};

use crate::describe;

#[test]
fn each_constructor_is_const() {
    type Altitude = Quantity<isq::Altitude, si::Metre, u16>;
    const LAP: QuantityIn<si::Metre, u16> = Quantity::new(400, m);
    const MAST: Quantity<isq::Height, si::Metre, f32> = isq::Height::new(12.5, m);
    const CEILING: Altitude = Altitude::from_value(3000);
    const HALF: Quantity<Dimensionless, One> = Dimensionless::new(0.5, one);
    assert_eq!(describe(LAP), "kind_of(length): 400 m");
    assert_eq!(describe(MAST), "height: 12.5 m");
    assert_eq!(describe(CEILING), "height: 3000 m");
    assert_eq!(describe(HALF), "dimensionless: 0.5");
}

#[test]
fn units_combine_in_const() {
    const KILONEWTON_METRE: UnitValue<Times<si::Kilo<si::Newton>, si::Metre>> = si::kilo(N).times(m);
    static LUNAR_GRAVITY: Quantity<isq::Acceleration, Per<si::Metre, Pow<si::Second, 2>>> =
        isq::Acceleration::new(1.62, m.per(s.pow::<2>()));
    assert_eq!((3 * KILONEWTON_METRE).to_string(), "3 kN·m");
    assert_eq!(LUNAR_GRAVITY.to_string(), "1.62 m/s²");
}

#[test]
fn a_value_is_read_in_const() {
    const MARKERS: [u8; isq::Distance::new(3_usize, km).value()] = [0; 3];
    assert_eq!(MARKERS.len(), 3);
}

#[test]
fn the_rules_answer_in_const() {
    const DOWN: Conversion = conversion::<isq::Length, isq::Height>();
    const ANSWERS: [bool; 2] = [addable::<isq::Energy, isq::Torque>(), same_size::<si::Hertz, si::Becquerel>()];
    assert_eq!(DOWN, Conversion::Explicit);
    assert_eq!(ANSWERS, [false, true]);
}

#[test]
fn a_quantity_is_only_its_number_in_memory() {
    assert_eq!(size_of::<Quantity<isq::Height, si::Metre, u8>>(), 1);
    assert_eq!(align_of::<QuantityIn<si::Joule>>(), align_of::<f64>());
    assert_eq!(size_of_val(&(km / s)), 0);
}
