//! Comparisons, in one unit and across two.

use crate::prelude::*;

kernels! {
    less:
        pub fn ours(a: Metres, b: Metres) -> bool { a < b }
      = pub fn bare(a: f64, b: f64) -> bool { a < b }
    at_most:
        pub fn ours(a: Metres, b: Metres) -> bool { a <= b }
      = pub fn bare(a: f64, b: f64) -> bool { a <= b }
    greater:
        pub fn ours(a: Metres, b: Metres) -> bool { a > b }
      = pub fn bare(a: f64, b: f64) -> bool { a > b }
    at_least:
        pub fn ours(a: Metres, b: Metres) -> bool { a >= b }
      = pub fn bare(a: f64, b: f64) -> bool { a >= b }
    less_across:
        pub fn ours(a: Kilometres, b: Metres) -> bool { a < b }
      = pub fn bare(a: f64, b: f64) -> bool { a * 1000.0 < b }
    at_least_across:
        pub fn ours(a: Metres, b: Kilometres) -> bool { a >= b }
      = pub fn bare(a: f64, b: f64) -> bool { a >= b * 1000.0 }
    equal_across:
        pub fn ours(a: Metres, b: Kilometres) -> bool { a == b }
      = pub fn bare(a: f64, b: f64) -> bool { a == b * 1000.0 }
    with_a_number:
        pub fn ours(a: QuantityIn<quantkind::One>, b: f64) -> bool { a > b }
      = pub fn bare(a: f64, b: f64) -> bool { a > b }
    integers:
        pub fn ours(a: Metres<i64>, b: Metres<i64>) -> bool { a <= b }
      = pub fn bare(a: i64, b: i64) -> bool { a <= b }
    integers_across:
        pub fn ours(a: Kilometres<i32>, b: Metres<i32>) -> bool { a < b }
      = pub fn bare(a: i32, b: i32) -> bool { i64::from(a) * 1000 < i64::from(b) }
    integers_across_a_fraction:
        pub fn ours(a: Feet<u32>, b: Metres<u32>) -> bool { a == b }
      = pub fn bare(a: u32, b: u32) -> bool { u64::from(a) * 381 == u64::from(b) * 1250 }
}
