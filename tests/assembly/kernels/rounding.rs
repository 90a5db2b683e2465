//! Integer conversions that round, by every route: short fractions, wide integers and irrational factors.

use crate::prelude::*;

kernels! {
    nearest:
        pub fn ours(a: Feet<i16>) -> Metres<i16> { a.round_to(m) }
    floor:
        pub fn ours(a: Feet<i64>) -> Metres<i64> { a.floor_to(m) }
    ceiling:
        pub fn ours(a: Metres<u8>) -> Option<Feet<u8>> { a.checked_ceil_to(yard_pound::foot) }
    exact:
        pub fn ours(a: Millimetres<i32>) -> Option<Metres<i32>> { a.checked_to(m) }
    widest:
        pub fn ours(a: Feet<u128>) -> Metres<u128> { a.round_to(m) }
    irrational:
        pub fn ours(a: QuantityIn<si::Degree, i32>) -> i32 { a.round_to(si::milli(rad)).value() }
    point:
        pub fn ours(a: Fahrenheit<i16>) -> i16 { a.round_to(si::degree_celsius).value() }
    quotient:
        pub fn ours(way: Metres<i64>, time: Seconds<i64>) -> i64 { way.div_to(time, km / h).value() }
    reciprocal:
        pub fn ours(period: Seconds<u128>) -> u128 { period.recip_to(si::milli(si::hertz)).value() }
    comparison:
        pub fn ours(a: QuantityIn<si::Degree, i64>, b: QuantityIn<si::Radian, i64>) -> bool { a < b }
}
