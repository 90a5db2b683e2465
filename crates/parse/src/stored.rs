//! The spelling that serde stores, which means one unit whatever the target is.
//!
//! It is the first of these that does: the symbol, the name, the first listed spelling, `system::name`.

use core::fmt::{self, Write};

use quantkind_base::{Product, UnitRef};

use crate::jargon::{self, Claim};
use crate::snippet::Snippet;
use crate::target::Tables;
use crate::unit::{Factors, Unit, are_alike, are_equivalent};
use crate::words::{Context, Place, Reading, Standing, Vocabulary, is_shipped};

/// A system, `::`, a prefix, a joint and a unit, of which all but the last may be empty.
type Pieces = [&'static str; 5];

pub(crate) fn write(out: &mut dyn Write, unit: &Unit, tables: Tables) -> fmt::Result {
    // A watt per millikelvin must not be stored as `W/mK`.
    let symbols = unit.snippet::<16>();
    let is_contested = jargon::meanings(symbols.as_str()).any(|(_, claim)| claim != Claim::Weaker);
    unit.write_after_number(out, false, &|factor| match factor.prefix {
        Some(prefix) if is_contested => ["", "", prefix.name, "", factor.unit.name],
        _ => spelling(factor, tables),
    })
}

pub(crate) fn spelling(factor: UnitRef, tables: Tables) -> Pieces {
    let UnitRef { prefix, unit } = factor;
    let (symbol, name) = prefix.map_or(("", ""), |prefix| (prefix.symbol, prefix.name));
    let joint = if prefix.is_some() { "_" } else { "" };
    let plain = ["", "", symbol, "", unit.symbol];
    // No table travels with an `AnyQuantity`, so nothing can say what a user's spelling clashes with.
    if !is_shipped(unit) && matches!(tables, Product::Empty) {
        return if meanings(plain, tables).is_none() { plain } else { ["", "", name, joint, unit.name] };
    }
    let listed = unit.spellings.first().copied().unwrap_or(unit.name);
    let candidates = [
        plain,
        ["", "", name, "", unit.name],
        ["", "", name, joint, unit.name],
        ["", "", name, joint, listed],
        [unit.system, "::", name, joint, unit.name],
    ];
    candidates.into_iter().find(|&pieces| means_only(pieces, factor, tables)).unwrap_or(plain)
}

fn meanings(pieces: Pieces, own_tables: Tables) -> Option<crate::words::Readings> {
    let text = Snippet::<160>::written(|out| pieces.iter().try_for_each(|piece| out.write_str(piece)));
    let context = Context { vocabulary: Vocabulary::SHIPPED, own: &Factors::new(), own_tables };
    let found = context.look_up(text.as_str(), Place::First).ok()??;
    (found.len == text.as_str().len()).then_some(found.readings)
}

fn means_only(pieces: Pieces, factor: UnitRef, tables: Tables) -> bool {
    let Some(readings) = meanings(pieces, tables) else { return false };
    let is_factor = |reading: &Reading| are_equivalent(reading.unit, factor);
    let Some(own) = readings.iter().find(is_factor) else { return false };
    // A target's own unit outranks the SI, so a field in short tons would misread a stored `t`.
    let is_rival = |other: Reading| other.rank <= own.rank || are_alike(other.unit.unit.bases, factor.unit.bases);
    let is_lone_prefix = own.is(Standing::Obscure) && crate::words::is_prefix(pieces[4]);
    // Below the line the are's symbol ties with the year's.
    !is_lone_prefix
        && pieces != ["", "", "", "", "a"]
        && !readings.iter().filter(|reading| !is_factor(reading)).any(is_rival)
}
