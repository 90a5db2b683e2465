//! Readings on a scale.

use crate::prelude::*;

kernels! {
    moved:
        pub fn ours(a: Celsius, rise: QuantityIn<si::Kelvin>) -> Celsius { a + rise }
      = pub fn bare(a: f64, rise: f64) -> f64 { a + rise }
    difference:
        pub fn ours(a: Celsius, b: Celsius) -> f64 { (a - b).value() }
      = pub fn bare(a: f64, b: f64) -> f64 { a - b }
    difference_across:
        pub fn ours(a: Kelvins, b: Celsius) -> f64 { (a - b).value() }
      = pub fn bare(a: f64, b: f64) -> f64 { a - (b + 273.15) }
    offset:
        pub fn ours(a: Celsius) -> Kelvins { a.convert() }
      = pub fn bare(a: f64) -> f64 { a + 273.15 }
    factor_and_offset:
        pub fn ours(a: Celsius) -> Fahrenheit { a.convert() }
      = pub fn bare(a: f64) -> f64 { a * 1.8 + 32.0 }
    warmer:
        pub fn ours(a: Celsius, b: Celsius) -> bool { a > b }
      = pub fn bare(a: f64, b: f64) -> bool { a > b }
    at_most_across:
        pub fn ours(a: Celsius, b: Kelvins) -> bool { a <= b }
      = pub fn bare(a: f64, b: f64) -> bool { a + 273.15 <= b }
}
