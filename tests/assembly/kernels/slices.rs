//! Loops, which must be unrolled and vectorised as their twins are.

use crate::prelude::*;

kernels! {
    total:
        pub fn ours(all: &[Metres]) -> Metres { all.iter().sum() }
      = pub fn bare(all: &[f64]) -> f64 { all.iter().sum() }
    integer_total:
        pub fn ours(all: &[Metres<i32>]) -> Metres<i32> { all.iter().copied().sum() }
      = pub fn bare(all: &[i32]) -> i32 { all.iter().copied().sum() }
    converted:
        pub fn ours(from: &[Feet<f32>], to: &mut [Metres<f32>]) {
            for (from, to) in from.iter().zip(to) { *to = from.convert() }
        }
      = pub fn bare(from: &[f32], to: &mut [f32]) {
            for (from, to) in from.iter().zip(to) { *to = from * 0.3048 }
        }
    advanced:
        pub fn ours(ways: &mut [Metres], speeds: &[Speed], step: Seconds) {
            for (way, speed) in ways.iter_mut().zip(speeds) { *way += *speed * step }
        }
      = pub fn bare(ways: &mut [f64], speeds: &[f64], step: f64) {
            for (way, speed) in ways.iter_mut().zip(speeds) { *way += *speed * step }
        }
    counted:
        pub fn ours(all: &[Metres], limit: Kilometres) -> usize { all.iter().filter(|it| **it > limit).count() }
      = pub fn bare(all: &[f64], limit: f64) -> usize { all.iter().filter(|it| **it > limit * 1000.0).count() }
}
