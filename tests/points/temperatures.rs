//! Celsius, Fahrenheit and kelvin, in floats.

use quantkind::si::symbols::{J, K, Pa, m, mol};
use quantkind::si::{degree_celsius, milli};
use quantkind::usc::{degree_fahrenheit, rankine};
use quantkind::{ConvertsTo, Origin, Point, PointIn, Quantity, Spec, Unit, isq, natural_zero, si};

#[test]
fn celsius_and_fahrenheit_agree_exactly_at_every_fifth_degree() {
    for step in -50..=200_i16 {
        let (celsius, fahrenheit) = (5 * step, 9 * step + 32);
        assert_eq!(Point::new(f64::from(celsius), degree_celsius).value_in(degree_fahrenheit), f64::from(fahrenheit));
        assert_eq!(Point::new(f64::from(fahrenheit), degree_fahrenheit).value_in(degree_celsius), f64::from(celsius));
        assert_eq!(Point::new(f32::from(celsius), degree_celsius).value_in(degree_fahrenheit), f32::from(fahrenheit));
        assert_eq!(Point::new(f32::from(fahrenheit), degree_fahrenheit).value_in(degree_celsius), f32::from(celsius));
    }
}

#[test]
fn absolute_zero_is_exactly_zero() {
    assert_eq!(Point::new(-273.15, degree_celsius).value_in(K), 0.0);
    assert_eq!(Point::new(-459.67, degree_fahrenheit).value_in(K), 0.0);
    assert_eq!(Point::new(0.0, rankine).value_in(degree_fahrenheit), -459.67);
}

#[test]
fn a_prefixed_unit_keeps_its_zero() {
    assert_eq!(Point::new(1500.0, milli(degree_celsius)).value_in(degree_celsius), 1.5);
    assert_eq!(Point::new(274_150.0, milli(K)).value_in(degree_celsius), 1.0);
}

#[test]
fn readings_compare_across_scales_from_either_side() {
    let (celsius, fahrenheit, kelvin) =
        (Point::new(20.0, degree_celsius), Point::new(68.0, degree_fahrenheit), Point::new(293.15, K));
    assert_eq!([celsius == fahrenheit, fahrenheit == celsius, celsius == kelvin, kelvin == celsius], [true; 4]);
    assert!(Point::new(30.0, degree_fahrenheit) < Point::new(0.0, degree_celsius));
    assert!(Point::new(0.0, degree_celsius) > Point::new(273.0, K));
}

#[test]
fn a_difference_has_no_offset() {
    let (boiling, freezing) = (Point::new(100.0, degree_celsius), Point::new(32.0, degree_fahrenheit));
    assert_eq!(boiling - freezing, 100.0 * K);
    assert_eq!((freezing - boiling).value(), -180.0);
    assert_eq!(boiling - si::ice_point, 100.0 * K);
}

#[test]
fn quantities_move_a_point() {
    let mut room = Point::new(20.0, degree_celsius);
    room += 2.0 * K;
    room -= Quantity::delta(9.0, degree_fahrenheit);
    assert_eq!([room.value(), (1.0 * K + room).value(), (room - 1.0 * K).value()], [17.0, 18.0, 16.0]);
}

#[test]
fn the_gas_law_takes_the_distance_from_zero() {
    let gas = Point::new(26.85, degree_celsius);
    let pressure: Quantity<isq::Pressure, si::Pascal> =
        (2.0 * mol * (8.0 * J / (mol * K)) * gas.from_zero() / (4.0 * m * m * m)).convert();
    assert_eq!(pressure, 1200.0 * Pa);
    assert_eq!(natural_zero + gas.from_zero(), gas);
}

#[test]
fn a_parameter_takes_a_reading_on_any_scale() {
    fn celsius(reading: impl ConvertsTo<Point<isq::ThermodynamicTemperature, si::DegreeCelsius, si::IcePoint>>) -> f64 {
        reading.convert().value()
    }
    assert_eq!([celsius(Point::new(50.0, degree_fahrenheit)), celsius(Point::new(273.15, K))], [10.0, 0.0]);
}

#[test]
fn points_have_the_habits_of_their_number() {
    let [low, high] = [5.0, 30.0].map(PointIn::<si::DegreeCelsius>::from_value);
    assert_eq!([low.max(high), PointIn::<si::DegreeCelsius>::default().clamp(low, high)], [high, low]);
    assert_eq!([3, -1, 2].map(|value| Point::new(value, degree_celsius)).iter().min().map(|low| low.value()), Some(-1));
    assert_eq!(low.try_rep::<u8>().map(Point::value), Some(5));
}

#[test]
fn bounds_may_be_on_other_scales() {
    let room = Point::new(20.0, degree_celsius);
    let (cold, hot) = (Point::new(50.0, degree_fahrenheit), Point::new(212.0, degree_fahrenheit));
    assert_eq!([room.min(cold), room.max(cold), room.max(hot)].map(Point::value), [10.0, 20.0, 100.0]);
    assert_eq!(room.clamp(Point::new(0.0, K), cold).value(), 10.0);
    assert_eq!(Point::new(20, degree_celsius).min(Point::new(280_000, milli(K))).value_in(milli(K)), 280_000);
}

#[test]
fn generic_code_needs_no_further_bounds_on_one_scale() {
    fn mean<S: Spec, U: Unit, O: Origin, T: num_traits::Float>(
        a: Point<S, U, O, T>,
        b: Point<S, U, O, T>,
    ) -> Point<S, U, O, T> {
        if a == b { a } else { a + (b - a) / (T::one() + T::one()) }
    }
    assert_eq!(mean(Point::new(10.0, degree_celsius), Point::new(20.0, degree_celsius)).value(), 15.0);
}
