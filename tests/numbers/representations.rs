//! Changing the number type.

use quantkind::Quantity;
use quantkind::si::symbols::m;

#[test]
fn into_rep_is_from() {
    assert_eq!(Quantity::new(200_u8, m).into_rep::<f32>().value(), 200.0);
}

#[test]
fn as_rep_is_as() {
    assert_eq!((300 * m).as_rep::<u8>().value(), 44);
    assert_eq!((-2.9 * m).as_rep::<i32>().value(), -2);
}

macro_rules! tried {
    ($value:expr => $target:ty) => {
        Quantity::new($value, m).try_rep::<$target>().map(|length| length.value())
    };
}

#[test]
fn try_rep_between_integers_needs_the_range() {
    assert_eq!([tried!(255_i32 => u8), tried!(256_i32 => u8), tried!(-1_i32 => u8)], [Some(255), None, None]);
    assert_eq!([tried!(-128_i128 => i8), tried!(u128::MAX => i8)], [Some(-128), None]);
    assert_eq!([tried!(i128::MIN => i128), tried!(1_u128 << 127 => i128)], [Some(i128::MIN), None]);
}

#[test]
fn try_rep_to_a_float_needs_every_digit() {
    assert_eq!([tried!(16_777_216_i32 => f32), tried!(16_777_217_i32 => f32)], [Some(16_777_216.0), None]);
    assert_eq!([tried!(i64::MAX => f64), tried!(u128::MAX => f64), tried!(0_u8 => f64)], [None, None, Some(0.0)]);
    assert_eq!(tried!(i64::MIN => f64), Some(-(2_f64.powi(63))));
    assert_eq!([tried!(0.5_f64 => f32), tried!(0.1_f64 => f32), tried!(1e300_f64 => f32)], [Some(0.5), None, None]);
    assert_eq!(tried!(f64::INFINITY => f32), Some(f32::INFINITY));
}

#[test]
fn try_rep_from_a_float_needs_a_whole_number_in_range() {
    assert_eq!([tried!(-3.0_f64 => i8), tried!(2.5_f64 => i8), tried!(f64::NAN => i8)], [Some(-3), None, None]);
    assert_eq!([tried!(2_f64.powi(63) => i64), tried!(-(2_f64.powi(63)) => i64)], [None, Some(i64::MIN)]);
    assert_eq!([tried!(2_f64.powi(128) => u128), tried!(-0.0_f64 => u128)], [None, Some(0)]);
}
