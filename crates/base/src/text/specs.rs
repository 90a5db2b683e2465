//! Writing products of quantities.

use core::fmt::{Result, Write};

use super::{sorted::sorted_by_key, write_power};
use crate::{Exponent, SpecInfo};

/// Writes a product of quantities by their names, in alphabetical order: `length * mass / duration^2`.
///
/// # Errors
/// Only those of `out`.
pub fn write_specs(
    out: &mut dyn Write,
    factors: impl Iterator<Item = (&'static SpecInfo, Exponent)> + Clone,
) -> Result {
    let mut is_first = true;
    for (spec, exponent) in sorted_by_key(factors, |(spec, exponent)| (exponent.num < 0, spec.name)) {
        let (joint, exponent) = match (is_first, exponent.num < 0) {
            (true, false) => ("", exponent),
            (false, false) => (" * ", exponent),
            (true, true) => ("1 / ", exponent.negated()),
            (false, true) => (" / ", exponent.negated()),
        };
        write!(out, "{joint}{}", spec.name)?;
        write_power(out, exponent, true)?;
        is_first = false;
    }
    out.write_str(if is_first { SpecInfo::DIMENSIONLESS.name } else { "" })
}
