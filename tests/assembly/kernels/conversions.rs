//! Changes of unit and of spec.

use crate::prelude::*;

kernels! {
    spec_alone:
        pub fn ours(a: Quantity<isq::Height, Metre>) -> Metres { a.cast::<isq::Width>().convert() }
      = pub fn bare(a: f64) -> f64 { a }
    whole_factor:
        pub fn ours(a: Kilometres) -> Metres { a.convert() }
      = pub fn bare(a: f64) -> f64 { a * 1000.0 }
    reciprocal_of_a_whole_factor:
        pub fn ours(a: Millimetres) -> f64 { a.value_in(m) }
      = pub fn bare(a: f64) -> f64 { a / 1000.0 }
    fraction:
        pub fn ours(a: Speed<f32>) -> f32 { a.value_in(km / h) }
      = pub fn bare(a: f32) -> f32 { a * 3.6 }
    irrational_factor:
        pub fn ours(a: f64) -> f64 { (a * deg).value_in(rad) }
      = pub fn bare(a: f64) -> f64 { a.to_radians() }
    integer:
        pub fn ours(a: Metres<i32>) -> Millimetres<i32> { a.to(mm) }
      = pub fn bare(a: i32) -> i32 { if let Some(a) = a.checked_mul(1000) { a } else { overflow() } }
    integer_floor:
        pub fn ours(a: Millimetres<u32>) -> Metres<u32> { a.floor_to(m) }
      = pub fn bare(a: u32) -> u32 { a / 1000 }
    integer_floor_by_a_fraction:
        pub fn ours(a: Feet<u32>) -> Metres<u32> { a.floor_to(m) }
      = pub fn bare(a: u32) -> u32 { (u64::from(a) * 381 / 1250) as u32 }
    integer_ceiling:
        pub fn ours(a: Millimetres<u64>) -> Metres<u64> { a.ceil_to(m) }
      = pub fn bare(a: u64) -> u64 { a.div_ceil(1000) }
    signed_integer_floor:
        pub fn ours(a: Millimetres<i32>) -> Metres<i32> { a.floor_to(m) }
      = pub fn bare(a: i32) -> i32 { a.div_euclid(1000) }
}
