//! Writing dimensions.

use core::fmt::{Error, Result, Write};

use super::{sorted::sorted_by_key, write_power};
use crate::{Exponent, Label};

const ISO_ORDER: [&str; 7] = ["L", "M", "T", "I", "Θ", "N", "J"];

/// Writes a dimension such as `L T⁻¹`, or `1` if it has no factors. Repeated labels are summed.
///
/// # Errors
/// Those of `out`, or if a sum of exponents is beyond `i32`.
pub fn write_dimension(
    out: &mut dyn Write,
    factors: impl Iterator<Item = (Label, Exponent)> + Clone,
    ascii: bool,
) -> Result {
    let order = |(label, _): &(Label, Exponent)| {
        (ISO_ORDER.iter().position(|text| *text == label.text).unwrap_or(ISO_ORDER.len()), label.text, label.id)
    };
    let mut sorted = sorted_by_key(factors, order).peekable();
    let mut is_empty = true;
    while let Some((label, mut total)) = sorted.next() {
        while let Some((_, exponent)) = sorted.next_if(|(next, _)| next.id == label.id) {
            total = total.checked_add(exponent).ok_or(Error)?;
        }
        if total != Exponent::ZERO {
            out.write_str(if is_empty { "" } else { " " })?;
            out.write_str(if ascii && label.text == "Θ" { "Theta" } else { label.text })?;
            write_power(out, total, ascii)?;
            is_empty = false;
        }
    }
    out.write_str(if is_empty { "1" } else { "" })
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::String;

    use super::{Exponent, Label, write_dimension};

    fn written(factors: &[(&'static str, i32)], ascii: bool) -> String {
        let label = |text: &'static str| Label { id: text.bytes().map(u64::from).sum(), text };
        let mut out = String::new();
        write_dimension(&mut out, factors.iter().map(|&(text, n)| (label(text), Exponent::whole(n))), ascii).unwrap();
        out
    }

    #[test]
    fn the_iso_dimensions_come_first_and_in_order() {
        let factors = [("A", 1), ("Θ", -1), ("T", -12), ("M", 1), ("L", 2)];
        assert_eq!(written(&factors, false), "L² M T⁻¹² Θ⁻¹ A");
        assert_eq!(written(&factors, true), "L^2 M T^-12 Theta^-1 A");
    }

    #[test]
    fn repeated_labels_add_up_and_may_cancel() {
        assert_eq!(written(&[("L", 1), ("T", -1), ("L", 2), ("T", 1)], false), "L³");
        assert_eq!(written(&[("L", 1), ("L", -1)], false), "1");
    }
}
