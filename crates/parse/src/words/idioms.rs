//! Products that people write as one word.

use super::spelling::{Capitals, Form, strip, strip_symbol};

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
    ("mps", [("m", 1), ("s", -1)]),
    ("lpm", [("L", 1), ("min", -1)]),
    ("gpm", [("gal", 1), ("min", -1)]),
    ("gph", [("gal", 1), ("h", -1)]),
    ("cfm", [("ft", 3), ("min", -1)]),
    ("cfs", [("ft", 3), ("s", -1)]),
    ("fpm", [("ft", 1), ("min", -1)]),
];

/// The prefixes that the products among them take.
pub(crate) const PREFIXES: [&str; 8] = ["", "k", "M", "G", "m", "c", "µ", "u"];

/// The length of the idiom that `text` starts with, its prefix and its factors.
pub(crate) fn find(text: &str) -> Option<(usize, &'static str, Pair)> {
    PREFIXES.iter().find_map(|&prefix| {
        let stem = strip_symbol(text, prefix)?;
        IDIOMS.iter().filter(|(_, [_, (_, power)])| prefix.is_empty() || *power > 0).find_map(|&(word, factors)| {
            let rest = strip(stem, word, Form::Symbol, Capitals::First)?;
            Some((text.len() - rest.len(), prefix, factors))
        })
    })
}
