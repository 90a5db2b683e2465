//! Controls: each pair differs, and each `ours` uses a float.

use crate::prelude::*;

kernels! {
    constant:
        pub fn ours(a: Feet) -> Metres { a.convert() }
      = pub fn bare(a: f64) -> f64 { a * 0.3047 }
    operation:
        pub fn ours(a: Metres) -> Kilometres { a.convert() }
      = pub fn bare(a: f64) -> f64 { a * 1000.0 }
    call:
        pub fn ours(a: u32) -> u32 { outside::root(a) }
      = pub fn bare(a: u32) -> u32 { a }
}
