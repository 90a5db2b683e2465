//! `ConvertsTo` and `QuantityOf` as the types of parameters.

use quantkind::si::symbols::{J, h, km, m, min, s};
use quantkind::{ConvertsTo, Dimensionless, Per, Quantity, QuantityOf, isq, percent, si};

use crate::describe;

fn average_speed(
    way: impl ConvertsTo<Quantity<isq::PathLength, si::Metre>>,
    time: impl ConvertsTo<Quantity<isq::Duration, si::Second>>,
) -> Quantity<isq::Speed, Per<si::Metre, si::Second>> {
    (way.convert() / time.convert()).convert()
}

fn as_length(length: impl QuantityOf<isq::Length>) -> String {
    describe(length.into_quantity())
}

#[test]
fn converts_to_takes_a_descendant_or_a_kind_in_any_unit() {
    assert_eq!(average_speed(isq::path_length(100.0 * m), isq::duration(8.0 * s)).value(), 12.5);
    assert_eq!(average_speed(isq::distance(3.0 * km), isq::period(2.0 * min)).value(), 25.0);
    assert_eq!(average_speed(36.0 * km, 1.0 * h).value(), 10.0);
}

#[test]
fn converts_to_rescales_an_integer_by_a_whole_factor() {
    fn seconds(time: impl ConvertsTo<Quantity<isq::Duration, si::Second, u32>>) -> u32 {
        time.convert().value()
    }
    assert_eq!(seconds(Quantity::new(2_u32, h)), 7200);
}

#[test]
fn quantity_of_changes_the_spec_and_keeps_the_unit() {
    assert_eq!(as_length(isq::radius(2.0 * km)), "length: 2 km");
    assert_eq!(as_length(2.0 * m), "length: 2 m");
    assert_eq!(as_length(isq::speed(3.0 * km / h) * (2.0 * min)), "length: 6 km·min/h");
}

#[test]
fn quantity_of_takes_another_representation_when_asked() {
    fn doubled(height: impl QuantityOf<isq::Height, i64>) -> String {
        describe(height.into_quantity() * 2)
    }
    assert_eq!(doubled(4 * km), "height: 8 km");
}

#[test]
fn every_plain_ratio_is_a_quantity_of_dimensionless() {
    fn as_ratio(ratio: impl QuantityOf<Dimensionless>) -> String {
        describe(ratio.into_quantity())
    }
    assert_eq!(as_ratio(isq::work(1.0 * J) / isq::heat(4.0 * J)), "dimensionless: 0.25");
    assert_eq!(as_ratio(isq::thermodynamic_efficiency(25.0 * percent)), "dimensionless: 25 %");
    assert_eq!(as_ratio(0.25), "dimensionless: 0.25");
}

#[test]
fn quantity_of_may_be_returned() {
    fn diameter(radius: Quantity<isq::Radius, si::Kilo<si::Metre>>) -> impl QuantityOf<isq::Width> {
        radius * 2.0
    }
    assert_eq!(describe(diameter(isq::radius(3.0 * km)).into_quantity()), "width: 6 km");
}
