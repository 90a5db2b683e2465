//! How strong a claim each unit has on a word that it shares with others.

use quantkind_base::UnitInfo;

/// The strength of a shipped unit's claim, from the strongest. A user's units are `Everyday`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    /// The SI and the units accepted for use with it.
    Si,
    Everyday,
    /// A variant of an everyday unit, which whoever means it says so: the survey acre, the dry pint.
    Variant,
    /// A constant, or a unit that few people mean by its symbol.
    Obscure,
}

/// Whether a unit is in the generated table. The keys of a user's definitions are longer than any shipped one.
pub(crate) const fn is_shipped(unit: &UnitInfo) -> bool {
    unit.id < 1 << 32
}

pub(crate) fn standing(unit: &UnitInfo) -> Standing {
    match (unit.system, unit.name) {
        _ if !is_shipped(unit) => Standing::Everyday,
        ("si" | "core", _) => Standing::Si,
        ("constants", _) | ("cgs", "kayser" | "gilbert") | ("usc", "minim") | ("typographic", "h" | "q") => {
            Standing::Obscure
        }
        ("angular" | "isq_angle", _) | ("engineering", "radiation_absorbed_dose") => Standing::Variant,
        ("usc", name) if name.starts_with("us_survey_") || name.starts_with("dry_") => Standing::Variant,
        _ => Standing::Everyday,
    }
}
