//! Finding the longest spelling of a unit at the start of some text, with all its meanings.

use quantkind_base::text::word_key;
use quantkind_base::{PrefixInfo, UnitInfo, UnitRef};

use super::prefix::{Style, after_prefix, counts_bits, takes};
use super::spelling::{Capitals, DOTTED, Form, forms, may_start, strip};
use super::{Context, Reading, Standing, is_shipped};
use crate::bounded::{Bounded, Full};
use crate::cursor::{fold, is_space};
use crate::generated::{ALIASES, INDEX, PREFIXES, UNITS};
use crate::unit::are_equivalent;

pub(crate) type Readings = Bounded<Reading, 12>;

/// A word: its length in bytes, and its meanings, of which no two are equivalent.
pub(crate) struct Found {
    pub len: usize,
    pub readings: Readings,
}

/// Where a word stands in a unit. A spelling that holds an operator, such as `ft·lbf`, is one word only at the start.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    First,
    Later,
}

struct Search<'a> {
    context: Context<'a>,
    /// The text, after the `system::` that it may start with.
    text: &'a str,
    system: Option<&'a str>,
    place: Place,
    found: Found,
    has_listed_rival: bool,
    is_full: bool,
}

impl Context<'_> {
    pub fn look_up(self, text: &str, place: Place) -> Result<Option<Found>, Full> {
        let name = text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count();
        let (system, word) = text[name..].strip_prefix("::").map_or((None, text), |word| (Some(&text[..name]), word));
        let found = Found { len: 0, readings: Readings::new() };
        let mut search =
            Search { context: self, text: word, system, place, found, has_listed_rival: false, is_full: false };

        search.try_shipped();
        self.each_table(&mut |table| {
            table.units.iter().for_each(|unit| search.try_with_prefixes(unit, unit.prefixes));
            search.try_aliases(table.aliases);
        });
        for UnitRef { prefix, unit } in self.single_units() {
            if !is_shipped(unit) {
                search.try_with_prefixes(unit, unit.prefixes);
            }
            if let Some(prefix) = prefix.filter(|prefix| !takes(unit, prefix)) {
                search.try_with_prefixes(unit, &[prefix]);
            }
        }

        let Search { mut found, has_listed_rival, is_full, .. } = search;
        // The SI outranks other systems' symbols, but not what people are known to type: `kt` for the knot.
        for reading in found.readings.iter_mut().filter(|reading| has_listed_rival && reading.is(Standing::Si)) {
            *reading = reading.with(Standing::Everyday);
        }
        let is_found = found.len > 0;
        found.len += text.len() - word.len();
        if is_full { Err(Full) } else { Ok(is_found.then_some(found)) }
    }
}

impl<'a> Search<'a> {
    fn try_shipped(&mut self) {
        indexed(self.text).for_each(|unit| self.try_unit(unit, None, self.text));
        let text = self.text;
        for &prefix in PREFIXES.iter().filter(|prefix| {
            may_start(text, prefix.name) || may_start(text, prefix.symbol) || may_start(text, prefix.ascii)
        }) {
            for (style, stem) in after_prefix(self.text, prefix) {
                for unit in
                    indexed(stem).filter(|unit| matches!(style, Style::Joined | Style::CapitalK) || takes(unit, prefix))
                {
                    self.try_unit(unit, Some((prefix, style)), stem);
                }
            }
        }
        self.try_aliases(ALIASES);
    }

    fn try_with_prefixes(&mut self, unit: &'static UnitInfo, prefixes: &[&'static PrefixInfo]) {
        self.try_unit(unit, None, self.text);
        for (index, &prefix) in prefixes.iter().chain(PREFIXES).enumerate() {
            for (style, stem) in after_prefix(self.text, prefix) {
                if index < prefixes.len() || style == Style::Joined {
                    self.try_unit(unit, Some((prefix, style)), stem);
                }
            }
        }
    }

    fn try_aliases(&mut self, aliases: &[(&str, UnitRef)]) {
        let text = self.text;
        for &(name, unit) in aliases.iter().filter(|(name, _)| may_start(text, name)) {
            if let Some(rest) = strip(self.text, name, Form::Listed, Capitals::Any) {
                self.note(unit, self.context.rank(unit), rest, Form::Listed);
            }
        }
    }

    fn try_unit(&mut self, unit: &'static UnitInfo, prefix: Option<(&'static PrefixInfo, Style)>, stem: &'a str) {
        let style = prefix.map(|(_, style)| style);
        if style == Some(Style::CapitalK) && !counts_bits(unit) {
            return;
        }
        let capitals =
            if matches!(style, Some(Style::Symbol | Style::CapitalK)) { Capitals::First } else { Capitals::Any };
        for (spelling, form) in forms(unit).filter(|(spelling, _)| may_start(stem, spelling)) {
            let is_word = || form != Form::Symbol && spelling.bytes().take_while(u8::is_ascii_lowercase).count() > 2;
            if (style != Some(Style::Name) || is_word())
                && let Some(rest) = strip(stem, spelling, form, capitals)
            {
                let unit = UnitRef { prefix: prefix.map(|(prefix, _)| prefix), unit };
                let rank = if style == Some(Style::CapitalK) {
                    Reading::unasked(Standing::Everyday)
                } else {
                    self.context.rank(unit)
                };
                self.note(unit, rank, rest, form);
            }
        }
    }

    fn note(&mut self, unit: UnitRef, rank: u8, rest: &str, form: Form) {
        let len = self.text.len() - rest.len();
        if len < self.found.len || self.system.is_some_and(|system| system != unit.unit.system) {
            return;
        }
        if holds_operator(&self.text[..len]) && !(self.place == Place::First && ends_product(rest)) {
            return;
        }
        if len > self.found.len {
            (self.found, self.has_listed_rival) = (Found { len, readings: Readings::new() }, false);
        }
        let reading = Reading { unit, rank };
        let known = self.found.readings.iter_mut().find(|known| are_equivalent(known.unit, unit));
        match known {
            Some(known) if rank < known.rank => *known = reading,
            Some(_) => {}
            None => {
                self.has_listed_rival |= form == Form::Listed && reading.is(Standing::Everyday);
                self.is_full |= self.found.readings.push(reading).is_err();
            }
        }
    }
}

/// The shipped units with a spelling that starts as `text` does.
fn indexed(text: &str) -> impl Iterator<Item = &'static UnitInfo> {
    let text = DOTTED.iter().find(|(_, typed)| text.starts_with(typed)).map_or(text, |(plain, _)| plain);
    let key = if text.starts_with("A\u{30a}") { 0 } else { word_key(text.chars().map(fold)) };
    let entries = &INDEX[INDEX.partition_point(|&(known, _)| known < key)..];
    entries.iter().take_while(move |&&(known, _)| known == key).map(|&(_, unit)| UNITS[usize::from(unit)])
}

fn holds_operator(word: &str) -> bool {
    word.len() > 2
        && (word.contains(|c| matches!(fold(c), '/' | '·' | '*')) || word.split(is_space).any(|part| part == "per"))
}

fn ends_product(rest: &str) -> bool {
    let rest = rest.trim_start_matches(is_space);
    rest.is_empty() || rest.starts_with([')', '/']) || rest.starts_with("per ") || rest.starts_with("from ")
}
