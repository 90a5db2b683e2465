//! Reading text as a quantity or a point whose type is known.

use core::fmt::{self, Write};

use quantkind_base::exact::origins_are_related;
use quantkind_base::{OriginInfo, Product, SpecInfo, UnitRef, UnitTable};

use crate::bounded::Full;
use crate::cursor::{Cursor, Span, is_space};
use crate::error::{Cause, Limit, ParseError};
use crate::goal::{Demand, Goal};
use crate::short::Shortcut;
use crate::unit::{Factors, Unit};
use crate::value::{NumberType, Scale, Value, rescale, round};
use crate::words::{Context, Vocabulary};
use crate::written::{Written, read_quantity};

/// For each factor of a unit, the table of its system, unless that is shipped.
pub type Tables = &'static Product<Option<&'static UnitTable>>;

/// Whether a value is a difference or a reading.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    /// A `Quantity`.
    Difference,
    /// A `Point`, with its origin unless that is the natural zero.
    Reading(Option<&'static OriginInfo>),
}

/// The type of a quantity or a point, as plain data.
#[derive(Debug)]
pub struct Target {
    spec: &'static Product<&'static SpecInfo>,
    pub(crate) unit: &'static Product<UnitRef>,
    tables: Tables,
    pub(crate) number: NumberType,
    pub(crate) role: Role,
    shortcut: Option<Shortcut>,
}

impl Target {
    /// Describes a type.
    #[must_use]
    pub const fn new(
        spec: &'static Product<&'static SpecInfo>,
        unit: &'static Product<UnitRef>,
        tables: Tables,
        number: NumberType,
        role: Role,
    ) -> Self {
        let shortcut = if matches!(role, Role::Reading(Some(_))) { None } else { Shortcut::to(unit) };
        Self { spec, unit, tables, number, role, shortcut }
    }

    /// The number that `text` comes to in this type.
    pub fn read(&self, text: &str, vocabulary: &Vocabulary) -> Result<Value, ParseError> {
        match self.shortcut.as_ref().filter(|_| vocabulary.is_plain()).and_then(|short| short.read(text, self.number)) {
            Some(value) => Ok(value),
            None => self.read_in_full(text, vocabulary),
        }
    }

    #[inline(never)]
    pub(crate) fn read_in_full(&self, text: &str, vocabulary: &Vocabulary) -> Result<Value, ParseError> {
        let whole = Cursor::new(text)?;
        let (cursor, named) = self.split_origin(whole)?;
        self.with_goal(whole, vocabulary, |goal| self.convert(&read_quantity(cursor, goal)?, named, whole, goal))
    }

    pub(crate) fn with_goal<T>(
        &self,
        cursor: Cursor<'_>,
        vocabulary: &Vocabulary,
        read: impl FnOnce(&Goal<'_>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let own = Factors::of(self.unit.factors())
            .map_err(|Full| cursor.error(cursor.to_end(), Cause::Past(Limit::Factors)))?;
        read(&Goal {
            context: Context { vocabulary, own: &own, own_tables: self.tables },
            demand: Demand::ValidFor(self.spec),
        })
    }

    /// Converts what was written at `cursor`, in a unit that the goal accepts. `named` is the origin after `from`.
    pub(crate) fn convert(
        &self,
        written: &Written,
        named: Option<Role>,
        cursor: Cursor<'_>,
        goal: &Goal<'_>,
    ) -> Result<Value, ParseError> {
        let own = Unit::of(*goal.context.own);
        let (from, to) =
            self.origins(&written.unit, &own, named).map_err(|cause| cursor.error(written.unit_span, cause))?;
        rescale(&written.number, Scale { unit: &written.unit, origin: from }, Scale { unit: &own, origin: to })
            .and_then(|number| round(&number, self.number, &own))
            .map_err(|cause| cursor.error(cursor.to_end(), cause))
    }

    /// Takes `from <origin>` off a point's text. It may be the type's origin, one that it is measured from, or `zero`.
    pub(crate) fn split_origin<'text>(
        &self,
        cursor: Cursor<'text>,
    ) -> Result<(Cursor<'text>, Option<Role>), ParseError> {
        let Role::Reading(wanted) = self.role else { return Ok((cursor, None)) };
        let Some((before, name)) = cursor.rest().rsplit_once(" from ") else { return Ok((cursor, None)) };
        let name = name.trim_start_matches(is_space);
        let is_named = |origin: &&OriginInfo| origin.name.split('_').eq(name.split(['_', ' ']));
        let origin = core::iter::successors(wanted, |origin| origin.parent).find(is_named);
        if origin.is_none() && name != "zero" {
            return Err(cursor.error(
                Span { start: cursor.text.len() - name.len(), end: cursor.text.len() },
                Cause::WrongOrigin(wanted),
            ));
        }
        let end = cursor.at + before.trim_end_matches(is_space).len();
        Ok((Cursor { text: &cursor.text[..end], ..cursor }, Some(Role::Reading(origin))))
    }

    /// The origins that the text and the type count from.
    fn origins(&self, unit: &Unit, own: &Unit, named: Option<Role>) -> Result<(Origin, Origin), Cause> {
        let Role::Reading(wanted) = self.role else {
            return if unit.origin().is_some() { Err(unit.as_difference()) } else { Ok((None, None)) };
        };
        match (named, unit.origin(), wanted) {
            (Some(Role::Reading(named)), ..) => Ok((named, wanted)),
            _ if unit.is_difference => Err(Cause::DifferenceForReading),
            (_, None, Some(_)) if !origins_are_related(None, wanted) => Ok((wanted, wanted)),
            (_, None, Some(origin)) if !is_same(wanted, own.origin()) => Err(Cause::AmbiguousOrigin(origin)),
            (_, zero, _) => Ok((zero, wanted)),
        }
    }

    /// Writes what follows the number in the stored form, whose every word has one meaning.
    pub fn write_stored_unit(&self, out: &mut dyn Write) -> fmt::Result {
        let factors = Factors::of(self.unit.factors()).map_err(|Full| fmt::Error)?;
        let unit = Unit { is_difference: matches!(self.role, Role::Difference), ..Unit::of(factors) };
        crate::stored::write(out, &unit, self.tables)?;
        match self.role {
            Role::Reading(origin) => quantkind_base::text::write_origin(out, unit.origin(), origin),
            Role::Difference => Ok(()),
        }
    }
}

type Origin = Option<&'static OriginInfo>;

fn is_same(left: Origin, right: Origin) -> bool {
    left.map(|origin| origin.id) == right.map(|origin| origin.id)
}
