//! To and from `core::time::Duration`.

use std::time::Duration;

use quantkind::si::symbols::{h, ms, ns, ps, s};
use quantkind::{DurationError, Quantity, QuantityIn, isq, si};

#[test]
fn a_std_duration_becomes_a_float_in_any_unit_of_time() {
    let elapsed: Quantity<isq::Duration, si::Second> = Duration::from_millis(1500).into();
    assert_eq!(elapsed.value(), 1.5);
    assert_eq!(QuantityIn::<si::Minute, f32>::from(Duration::from_secs(90)).value(), 1.5);
    assert_eq!(QuantityIn::<si::Milli<si::Second>>::from(Duration::from_micros(9)).value(), 0.009);
}

#[test]
fn a_std_duration_becomes_an_integer_exactly_or_not_at_all() {
    type Millis = QuantityIn<si::Milli<si::Second>, u16>;
    assert_eq!(Millis::try_from(Duration::from_secs(65)).map(Millis::value), Ok(65_000));
    assert_eq!(Millis::try_from(Duration::from_secs(66)), Err(DurationError::Overflow));
    assert_eq!(Millis::try_from(Duration::from_micros(1500)), Err(DurationError::Inexact));
    let longest = QuantityIn::<si::Nano<si::Second>, u128>::try_from(Duration::MAX).unwrap();
    assert_eq!(longest.value(), Duration::MAX.as_nanos());
}

#[test]
fn an_integer_becomes_a_std_duration_exactly_or_not_at_all() {
    assert_eq!(Duration::try_from(Quantity::new(200_u8, h)), Ok(Duration::from_hours(200)));
    assert_eq!(Duration::try_from(Quantity::new(u64::MAX, s)), Ok(Duration::from_secs(u64::MAX)));
    assert_eq!(Duration::try_from(Quantity::new(u64::MAX, h)), Err(DurationError::Overflow));
    assert_eq!(Duration::try_from(3000 * ps), Ok(Duration::from_nanos(3)));
    assert_eq!(Duration::try_from(3001 * ps), Err(DurationError::Inexact));
    assert_eq!(Duration::try_from(-1 * ns), Err(DurationError::Negative));
}

#[test]
fn a_float_goes_to_the_nearest_nanosecond() {
    assert_eq!(Duration::try_from(0.3 * s), Ok(Duration::from_millis(300)));
    assert_eq!(Duration::try_from(2.75 * ns), Ok(Duration::from_nanos(3)));
    assert_eq!(Duration::try_from(-0.0 * ms), Ok(Duration::ZERO));
    assert_eq!(Duration::try_from(-1e-30 * s), Err(DurationError::Negative));
    assert_eq!(Duration::try_from(f64::NAN * s), Err(DurationError::NotANumber));
    assert_eq!(Duration::try_from(f64::INFINITY * s), Err(DurationError::Overflow));
}

#[test]
fn a_unit_too_far_from_the_nanosecond_for_128_bits_is_exact_too() {
    type Eons = QuantityIn<si::Quetta<si::Second>, u8>;
    let tick = si::quecto(s) * si::quecto(s) / s;
    assert_eq!(Duration::try_from(0 * tick), Ok(Duration::ZERO));
    assert_eq!(Duration::try_from(1 * tick), Err(DurationError::Inexact));
    assert_eq!(Duration::try_from(1 * si::quetta(s)), Err(DurationError::Overflow));
    assert_eq!(Eons::try_from(Duration::ZERO).map(Eons::value), Ok(0));
    assert_eq!(Eons::try_from(Duration::MAX), Err(DurationError::Inexact));
}
