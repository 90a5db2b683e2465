//! Sums and differences in mixed units.

use crate::prelude::*;

kernels! {
    coarse_left:
        pub fn ours(a: Kilometres, b: Metres) -> Metres { a + b }
      = pub fn bare(a: f64, b: f64) -> f64 { a * 1000.0 + b }
    coarse_right:
        pub fn ours(a: Millimetres<f32>, b: Metres<f32>) -> Millimetres<f32> { a - b }
      = pub fn bare(a: f32, b: f32) -> f32 { a - b * 1000.0 }
    no_whole_factor:
        pub fn ours(a: Metres, b: Feet) -> Metres { a + b }
      = pub fn bare(a: f64, b: f64) -> f64 { a + b * 0.3048 }
    in_place:
        pub fn ours(a: &mut Kilometres, b: Metres) { *a += b }
      = pub fn bare(a: &mut f64, b: f64) { *a += b / 1000.0 }
    integers:
        pub fn ours(a: Kilometres<i64>, b: Metres<i64>) -> Metres<i64> { a + b }
      = pub fn bare(a: i64, b: i64) -> i64 { (if let Some(a) = a.checked_mul(1000) { a } else { overflow() }) + b }
}
