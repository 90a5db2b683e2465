//! The ways in which a prefix is written.

use quantkind_base::{PrefixInfo, UnitInfo};

use super::spelling::strip_symbol;
use crate::cursor::strip_any_case;

/// A prefix's name, another form of it, and what that form must stand before.
const PREFIX_VARIANTS: [(&str, &str, &str); 3] = [("deca", "deka", ""), ("kilo", "kil", "ohm"), ("mega", "meg", "ohm")];

/// How a prefix is written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// `km`.
    Symbol,
    /// `KB`, for both kilo and kibi.
    CapitalK,
    /// `kilometre`.
    Name,
    /// `kilo_foot`, which joins any prefix to any unit.
    Joined,
}

/// Whether a `K` before the unit may mean 1000 or 1024.
pub(super) fn counts_bits(unit: &UnitInfo) -> bool {
    !unit.prefixes.is_empty() && unit.kind.iter().any(|(kind, _)| kind.name == "storage_capacity")
}

pub(super) fn takes(unit: &UnitInfo, prefix: &PrefixInfo) -> bool {
    unit.prefixes.iter().any(|known| known.id == prefix.id)
}

/// What follows `prefix` in `text`, for each way in which it is written there.
pub(super) fn after_prefix<'text>(
    text: &'text str,
    prefix: &PrefixInfo,
) -> impl Iterator<Item = (Style, &'text str)> + use<'text> {
    let symbol =
        strip_symbol(text, prefix.symbol).or_else(|| text.strip_prefix(prefix.ascii)).map(|stem| (Style::Symbol, stem));
    let capital_k = || {
        text.strip_prefix('K').filter(|_| matches!(prefix.name, "kilo" | "kibi")).map(|stem| (Style::CapitalK, stem))
    };
    let variant = PREFIX_VARIANTS.iter().find(|(name, ..)| *name == prefix.name);
    let name = variant
        .and_then(|(_, variant, before)| strip_any_case(text, variant).filter(|stem| stem.starts_with(before)))
        .or_else(|| strip_any_case(text, prefix.name));
    let name = name.map(|stem| match stem.strip_prefix('_') {
        Some(stem) => (Style::Joined, stem),
        None => (Style::Name, stem.strip_prefix(['-', ' ']).unwrap_or(stem)),
    });
    symbol.or_else(capital_k).into_iter().chain(name)
}
