//! The spec and the unit of a sum, comparisons, and sums in place.

use quantkind::si::symbols::{J, N, cm, h, kg, km, m, min, s};
use quantkind::yard_pound::{foot, inch};
use quantkind::{Common, Per, Times, isq};

use crate::{assert_same, describe, same};

#[test]
fn a_sum_is_of_the_nearest_shared_ancestor() {
    assert_eq!(describe(isq::width(2 * m) + isq::height(3 * m)), "length: 5 m");
    assert_eq!(describe(isq::radius(9 * m) - isq::thickness(1 * m)), "width: 8 m");
    assert_eq!(describe(isq::distance(4 * m) + isq::path_length(7 * m)), "path_length: 11 m");
}

#[test]
fn a_number_times_a_unit_takes_the_spec_of_the_other_side() {
    assert_eq!(describe(isq::height(2 * m) + 3 * m), "height: 5 m");
    assert_eq!(describe(3 * m + isq::height(2 * m)), "height: 5 m");
    assert_eq!(describe(3 * m + 2 * m), "kind_of(length): 5 m");
}

#[test]
fn a_product_and_a_named_quantity_add_as_the_named_one() {
    let push = isq::mass(2 * kg) * isq::acceleration(3 * m / (s * s));
    assert_eq!(describe(isq::force(1 * N) + push), "force: 7 N");
}

#[test]
fn two_equivalent_products_have_one_sum_in_both_orders() {
    type Travel = Times<isq::Speed, isq::Duration>;
    type Side = Per<isq::Area, isq::Length>;
    assert_same::<Common<Travel, Side>, Common<Side, Travel>>();
    assert!(same::<Common<Travel, Side>, Travel>() || same::<Common<Travel, Side>, Side>());
}

#[test]
fn a_sum_takes_the_finer_unit_when_the_other_is_a_multiple_of_it() {
    assert_eq!((2 * km + 50 * m).to_string(), "2050 m");
    assert_eq!((50 * m + 2 * km).to_string(), "2050 m");
    assert_eq!((2 * h - 15 * min).to_string(), "105 min");
    assert_eq!((6.0 * foot + 2.0 * inch).to_string(), "74 in");
}

#[test]
fn a_sum_takes_the_left_unit_otherwise() {
    assert_eq!(format!("{:.2}", 1.0 * cm + 1.0 * inch), "3.54 cm");
    assert_eq!(format!("{:.2}", 1.0 * inch + 2.54 * cm), "2.00 in");
    assert_eq!((1 * J + 2 * N * m).to_string(), "3 J");
    assert_eq!((2 * N * m + 1 * J).to_string(), "3 N·m");
}

#[test]
fn quantities_of_one_kind_compare_in_any_units() {
    assert_eq!(isq::width(2.0 * km), isq::height(2000.0 * m));
    assert!(isq::radius(1 * inch) > isq::thickness(2 * cm));
    assert!(isq::radius(1 * inch) < isq::thickness(3 * cm));
    assert_eq!((f64::NAN * m).partial_cmp(&(1.0 * km)), None);
}

#[test]
fn a_sum_in_place_keeps_the_left_spec_and_unit() {
    let mut width = isq::width(1.0 * m);
    width += isq::radius(50.0 * cm);
    width -= 25.0 * cm;
    assert_eq!(describe(width), "width: 1.25 m");
}

#[test]
fn a_product_adds_in_place_to_what_it_could_be() {
    let step = 2.0 * s;
    let mut position = isq::position_vector(10.0 * m);
    let mut velocity = isq::velocity(1.0 * m / s);
    let mut odometer = isq::distance(0.0 * m);
    velocity += isq::acceleration(1.5 * m / (s * s)) * step;
    position += velocity * step;
    odometer += isq::speed(velocity) * step;
    assert_eq!(describe(position), "position_vector: 18 m");
    assert_eq!(describe(odometer), "distance: 8 m");
}
