//! Products that people write as one word.

use super::spelling::{Capitals, Form, strip, strip_symbol};
use crate::cursor::MINUS_SIGNS;

/// Two words with their exponents.
type Pair = [(&'static str, i32); 2];

/// The word, and the two factors that it stands for. A prefix goes with the first, and a power with the second.
pub(crate) const IDIOMS: &[(&str, Pair)] = &[
    ("Nm", [("N", 1), ("m", 1)]),
    ("Ncm", [("N", 1), ("cm", 1)]),
    ("Nmm", [("N", 1), ("mm", 1)]),
    ("Ns", [("N", 1), ("s", 1)]),
    ("Js", [("J", 1), ("s", 1)]),
    ("Ws", [("W", 1), ("s", 1)]),
    ("Vs", [("V", 1), ("s", 1)]),
    ("As", [("A", 1), ("s", 1)]),
    ("Pas", [("Pa", 1), ("s", 1)]),
    ("VAh", [("VA", 1), ("h", 1)]),
    ("varh", [("var", 1), ("h", 1)]),
    ("Ωm", [("Ω", 1), ("m", 1)]),
    ("Ωcm", [("Ω", 1), ("cm", 1)]),
    ("gK", [("g", 1), ("K", 1)]),
    ("molK", [("mol", 1), ("K", 1)]),
    ("mps", [("m", 1), ("s", -1)]),
    ("lpm", [("L", 1), ("min", -1)]),
    ("LPM", [("L", 1), ("min", -1)]),
    ("lps", [("L", 1), ("s", -1)]),
    ("gpm", [("gal", 1), ("min", -1)]),
    ("gph", [("gal", 1), ("h", -1)]),
    ("cfm", [("ft", 3), ("min", -1)]),
    ("cfs", [("ft", 3), ("s", -1)]),
    ("cfh", [("ft", 3), ("h", -1)]),
    ("CFH", [("ft", 3), ("h", -1)]),
    ("fpm", [("ft", 1), ("min", -1)]),
    ("FPM", [("ft", 1), ("min", -1)]),
    ("pcf", [("lb", 1), ("ft", -3)]),
];

/// Those that are products only before a negative power: `kms⁻¹` is a speed, and `kms` a plural.
const BEFORE_NEGATIVE_POWER: &[(&str, Pair)] = &[
    ("kms", [("km", 1), ("s", 1)]),
    ("cms", [("cm", 1), ("s", 1)]),
    ("gm", [("g", 1), ("m", 1)]),
    ("gcm", [("g", 1), ("cm", 1)]),
    ("Wm", [("W", 1), ("m", 1)]),
];

/// The prefixes that the products among them take.
pub(crate) const PREFIXES: [&str; 9] = ["", "k", "M", "G", "da", "m", "c", "µ", "u"];

/// The length of the idiom that `text` starts with, its prefix and its factors.
pub(crate) fn find(text: &str) -> Option<(usize, &'static str, Pair)> {
    PREFIXES.iter().find_map(|&prefix| {
        let stem = strip_symbol(text, prefix)?;
        let find_in = |idioms: &[(&str, Pair)], may_follow: fn(&str) -> bool| {
            idioms.iter().filter(|(_, [_, (_, power)])| prefix.is_empty() || *power > 0).find_map(|&(word, factors)| {
                let rest = strip(stem, word, Form::Symbol, Capitals::First).filter(|rest| may_follow(rest))?;
                Some((text.len() - rest.len(), prefix, factors))
            })
        };
        find_in(IDIOMS, |_| true).or_else(|| find_in(BEFORE_NEGATIVE_POWER, starts_negative_power))
    })
}

fn starts_negative_power(text: &str) -> bool {
    let exponent = text.trim_start_matches(['^', '*']).strip_prefix(MINUS_SIGNS);
    text.starts_with('⁻') || exponent.is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_digit()))
}
