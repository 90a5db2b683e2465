//! Products are canonical, so that equal ones are one type.

use quantkind::isq::{Duration, Height, Length, Mass, Speed, Width};
use quantkind::si::symbols::{Hz, V, km, m, s};
use quantkind::si::{Kilo, Kilogram, Metre, Second};
use quantkind::{Dimensionless, Kind, KindOf, One, Per, Pow, Quantity, QuantityIn, Times, isq, one};

use crate::{assert_same, describe, same};

#[test]
fn order_and_grouping_do_not_matter() {
    assert_same::<Times<Mass, Speed>, Times<Speed, Mass>>();
    assert_same::<Times<Times<Width, Mass>, Height>, Times<Times<Height, Width>, Mass>>();
    assert_same::<Per<Metre, Times<Second, Kilogram>>, Per<Per<Metre, Kilogram>, Second>>();
    assert_same::<Per<Length, Per<Mass, Duration>>, Per<Times<Duration, Length>, Mass>>();
}

#[test]
fn equal_factors_gather_and_cancel() {
    assert_same::<Times<Length, Length>, Pow<Length, 2>>();
    assert_same::<Per<Times<Speed, Mass>, Mass>, Speed>();
    assert_same::<Per<Height, Height>, Dimensionless>();
    assert_same::<Per<Metre, Metre>, One>();
}

#[test]
fn different_factors_of_one_dimension_do_not_cancel() {
    assert!(!same::<Per<Height, Width>, Dimensionless>());
    assert!(!same::<Per<Kilo<Metre>, Metre>, One>());
}

#[test]
fn one_and_dimensionless_vanish() {
    assert_same::<Times<One, One>, One>();
    assert_same::<Times<One, Metre>, Metre>();
    assert_same::<Per<Metre, One>, Metre>();
    assert_same::<Times<Height, Dimensionless>, Height>();
    assert_same::<Pow<Dimensionless, 3, 2>, Dimensionless>();
}

#[test]
fn exponents_are_fractions_in_lowest_terms() {
    assert_same::<Pow<Length, 1>, Length>();
    assert_same::<Pow<Length, 0>, Dimensionless>();
    assert_same::<Pow<Second, 0>, One>();
    assert_same::<Pow<Second, -1>, Per<One, Second>>();
    assert_same::<Pow<Length, 6, 3>, Pow<Length, 2>>();
    assert_same::<Pow<Length, -6, 4>, Pow<Length, -3, 2>>();
}

#[test]
fn fractional_exponents_add_and_multiply() {
    assert_same::<Times<Pow<Metre, 1, 2>, Pow<Metre, 1, 2>>, Metre>();
    assert_same::<Times<Pow<Mass, 1, 2>, Pow<Mass, 1, 3>>, Pow<Mass, 5, 6>>();
    assert_same::<Per<Pow<Mass, 1, 3>, Mass>, Pow<Mass, -2, 3>>();
    assert_same::<Pow<Pow<Length, 2, 3>, 9, 4>, Pow<Length, 3, 2>>();
    assert_same::<Pow<Per<Pow<Metre, 2>, Second>, 1, 2>, Per<Metre, Pow<Second, 1, 2>>>();
}

#[test]
fn exponents_may_pass_beyond_those_that_can_be_written() {
    type Huge = Pow<Pow<Length, 31>, 4>;
    assert_same::<Pow<Huge, 1, 31>, Pow<Length, 4>>();
    assert_same::<Per<Times<Huge, Length>, Huge>, Length>();
}

#[test]
fn a_root_of_a_unit_converts_exactly() {
    let noise = 3.0 * V / Hz.sqrt();
    assert_eq!((noise * (16.0 * Hz).sqrt()).to_string(), "12 V");
    assert_eq!((5.0 * quantkind::si::hectare.sqrt()).value_in(m), 500.0);
}

#[test]
fn products_of_kinds_are_kinds() {
    assert_same::<Per<KindOf<Length>, KindOf<Duration>>, KindOf<Per<Length, Duration>>>();
    assert_same::<Pow<KindOf<Length>, 2>, KindOf<Pow<Length, 2>>>();
    assert_same::<Per<KindOf<Length>, KindOf<Length>>, KindOf<Dimensionless>>();
}

#[test]
fn a_kind_times_anything_else_is_no_kind() {
    assert!(!same::<KindOf<Length>, Length>());
    assert_same::<Per<KindOf<Length>, Duration>, Per<Length, Duration>>();
    assert_same::<Times<Height, KindOf<Mass>>, Times<Height, Mass>>();
    assert_same::<Times<KindOf<Length>, Dimensionless>, Length>();
}

#[test]
fn the_kind_of_a_product_is_the_product_of_the_kinds() {
    assert_same::<Kind<Per<Height, isq::Period>>, KindOf<Per<Length, Duration>>>();
    assert_same::<Kind<Per<Height, Width>>, KindOf<Dimensionless>>();
    assert_same::<Kind<KindOf<Length>>, KindOf<Length>>();
}

#[test]
fn operators_give_the_types_that_the_aliases_name() {
    let bare: QuantityIn<Per<Kilo<Metre>, Second>> = 6.0 * km / (2.0 * s);
    let named: Quantity<Per<Height, Duration>, Per<Metre, Second>> = isq::height(6.0 * m) / (2.0 * s);
    assert_eq!(describe(bare), "kind_of(length / duration): 3 km/s");
    assert_eq!(describe(named * s * one), "height: 3 m");
}
