//! Writing exponents.

use core::fmt::{Result, Write};

use crate::Exponent;

/// The raised digits, from zero to nine.
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Writes `²` or, in ASCII, `^2`; `^(1/2)` for a fraction; and nothing for an exponent of one.
///
/// # Errors
/// Only those of `out`.
pub fn write_power(out: &mut dyn Write, exponent: Exponent, ascii: bool) -> Result {
    match exponent {
        Exponent::ONE => Ok(()),
        Exponent { num, den: 1 } if ascii => write!(out, "^{num}"),
        Exponent { num, den: 1 } => {
            if num < 0 {
                out.write_char('⁻')?;
            }
            write_superscript(out, num.unsigned_abs())
        }
        Exponent { num, den } => write!(out, "^({num}/{den})"),
    }
}

fn write_superscript(out: &mut dyn Write, number: u32) -> Result {
    if number >= 10 {
        write_superscript(out, number / 10)?;
    }
    out.write_char(SUPERSCRIPTS[(number % 10) as usize])
}
