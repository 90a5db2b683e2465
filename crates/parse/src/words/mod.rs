//! From a word to the units that it may mean.

pub(crate) mod idioms;
mod lookup;
mod prefix;
mod spelling;
mod standing;
mod suggest;

use quantkind_base::{UnitRef, UnitTable};

pub(crate) use self::lookup::{Found, Place, Readings};
pub(crate) use self::standing::{Standing, is_shipped, standing};
use crate::bounded::{Bounded, Same};
use crate::target::Tables;
use crate::unit::Factors;

/// The most tables, and the most single units, that one vocabulary adds or prefers.
const CAPACITY: usize = 16;

/// The units that a parser knows beyond the shipped ones, and those that it prefers.
#[derive(Clone, Copy, Debug)]
pub struct Vocabulary {
    /// Each with whether it is preferred.
    tables: Bounded<(&'static UnitTable, bool), CAPACITY>,
    preferred: Bounded<UnitRef, CAPACITY>,
}

impl Vocabulary {
    /// The shipped units, with no preference.
    pub const SHIPPED: &'static Self = &Self { tables: Bounded::new(), preferred: Bounded::new() };

    /// Adds the units of a system.
    ///
    /// # Panics
    /// If it is the seventeenth.
    pub const fn add_table(&mut self, table: &'static UnitTable, is_preferred: bool) {
        assert!(self.tables.push((table, is_preferred)).is_ok(), "a `Parser` takes at most 16 systems");
    }

    /// Adds a unit, and prefers it to every other meaning of its spellings.
    ///
    /// # Panics
    /// If it is the seventeenth.
    pub const fn prefer_unit(&mut self, unit: UnitRef) {
        assert!(self.preferred.push(unit).is_ok(), "a `Parser` prefers at most 16 single units");
    }

    pub(crate) const fn is_plain(&self) -> bool {
        self.tables.len() == 0 && self.preferred.len() == 0
    }
}

/// Everything that decides what a word means.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub vocabulary: &'a Vocabulary,
    /// The factors of the target's unit.
    pub own: &'a Factors,
    /// The tables of their systems.
    pub own_tables: Tables,
}

/// One meaning of a word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub unit: UnitRef,
    /// Among the readings that suit the target, the lowest rank wins.
    pub rank: u8,
}

impl Reading {
    const PREFERRED_UNIT: u8 = 0;
    const PREFERRED_SYSTEM: u8 = 10;
    const OWN_UNIT: u8 = 20;
    const UNASKED: u8 = 30;

    const fn unasked(standing: Standing) -> u8 {
        Self::UNASKED + standing as u8
    }

    pub const fn with(self, standing: Standing) -> Self {
        Self { rank: Self::unasked(standing), ..self }
    }

    pub const fn is(self, standing: Standing) -> bool {
        self.rank == Self::unasked(standing)
    }
}

impl Context<'_> {
    fn rank(self, candidate: UnitRef) -> u8 {
        let is_candidate = |unit: UnitRef| unit.unit.id == candidate.unit.id;
        let holds = |table: &UnitTable| table.units.iter().any(|unit| unit.id == candidate.unit.id);
        let standing = standing(candidate.unit);
        if self.vocabulary.preferred.iter().any(is_candidate) {
            Reading::PREFERRED_UNIT
        } else if standing != Standing::Obscure
            && self.vocabulary.tables.iter().any(|(table, is_preferred)| is_preferred && holds(table))
        {
            Reading::PREFERRED_SYSTEM + standing as u8
        } else if self.own.iter().any(|(own, _)| is_candidate(own)) {
            Reading::OWN_UNIT + u8::from(!self.own.iter().any(|(own, _)| own.same(candidate)))
        } else {
            Reading::unasked(standing)
        }
    }

    /// Visits the tables of users' systems, with those that they extend.
    fn each_table(self, visit: &mut dyn FnMut(&'static UnitTable)) {
        let mut seen = Bounded::<&UnitTable, 64>::new();
        for table in self
            .own_tables
            .factors()
            .filter_map(|(table, _)| table)
            .chain(self.vocabulary.tables.iter().map(|(table, _)| table))
        {
            walk(table, &mut seen, visit);
        }
    }

    /// The single units that are known whether or not a table holds them.
    fn single_units(self) -> impl Iterator<Item = UnitRef> {
        self.own.iter().map(|(unit, _)| unit).chain(self.vocabulary.preferred.iter())
    }
}

fn walk(
    table: &'static UnitTable,
    seen: &mut Bounded<&'static UnitTable, 64>,
    visit: &mut dyn FnMut(&'static UnitTable),
) {
    if table.units.first().is_some_and(|unit| is_shipped(unit)) || seen.iter().any(|known| core::ptr::eq(known, table))
    {
        return;
    }
    // A table that there is no room to note is merely visited again.
    seen.push(table).ok();
    visit(table);
    for parent in table.extends {
        walk(parent, seen, visit);
    }
}

/// Whether a word is the symbol of a shipped prefix.
pub(crate) fn is_prefix(word: &str) -> bool {
    crate::generated::PREFIXES.iter().any(|prefix| prefix.symbol == word)
}
