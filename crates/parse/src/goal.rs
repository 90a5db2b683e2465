//! What the text is wanted as, which decides among its readings.

use core::fmt::Write;

use quantkind_base::text::write_specs;
use quantkind_base::{Product, SpecInfo, UnitInfo, UnitRef};

use crate::bounded::Full;
use crate::cursor::{Cursor, Span, is_wordy};
use crate::error::{Cause, Limit, ParseError};
use crate::expression::is_gauge;
use crate::kinds::{converts_implicitly, product};
use crate::snippet::Snippet;
use crate::unit::{Factors, Unit, bases, kind, lone};
use crate::words::{Context, Found, Place};

const LOGARITHMIC: [&str; 8] = ["dB", "dBA", "dBm", "dBW", "dBV", "dBi", "Np", "decibel"];

pub(crate) struct Goal<'a> {
    pub context: Context<'a>,
    pub demand: Demand,
}

#[derive(Clone, Copy)]
pub(crate) enum Demand {
    /// Any unit.
    Nothing,
    /// A unit that is valid for this quantity, and converts to the context's own unit.
    ValidFor(&'static Product<&'static SpecInfo>),
    /// A unit that a quantity in the context's own unit converts to.
    Destination,
}

impl Goal<'_> {
    pub const fn is_open(&self) -> bool {
        matches!(self.demand, Demand::Nothing)
    }

    pub fn accepts(&self, unit: &Factors) -> Result<bool, Full> {
        Ok(self.is_open() || bases(unit)?.equals(&bases(self.context.own)?) && self.accepts_kind(unit)?)
    }

    fn accepts_kind(&self, unit: &Factors) -> Result<bool, Full> {
        let wanted = match self.demand {
            Demand::ValidFor(spec) => product(spec.factors())?,
            _ => kind(self.context.own)?,
        };
        converts_implicitly(&kind(unit)?, &wanted)
    }

    /// Looks up the word that `text` starts with. `cursor` is where an error points.
    pub fn look_up(&self, cursor: Cursor<'_>, text: &str, place: Place) -> Result<Option<Found>, ParseError> {
        self.context.look_up(text, place).map_err(|Full| cursor.error(cursor.to_end(), Cause::Past(Limit::Words)))
    }

    /// The error for what stands at `cursor`, where a unit should.
    pub fn unknown_word(&self, cursor: Cursor<'_>) -> ParseError {
        let rest = cursor.rest();
        let word = rest.split(|c: char| !is_wordy(c) && !"°%:".contains(c)).next().unwrap_or_default();
        let span = Span { start: cursor.at, end: cursor.at + word.len() };
        if word.is_empty() {
            cursor.expected("a unit")
        } else if LOGARITHMIC.contains(&word.trim_end_matches('s')) {
            cursor.error(span, Cause::Logarithmic)
        } else if is_gauge(word) {
            cursor.error(span, Cause::Gauge)
        } else {
            cursor.error(span, Cause::UnknownUnit { suggestion: self.context.suggest(word, &|unit| self.fits(unit)) })
        }
    }

    /// The error for `found`, written at `span`, which this goal does not accept.
    pub fn refusal(&self, found: &Factors, text: &str, span: Span) -> ParseError {
        let cause = match self.demand {
            Demand::ValidFor(wanted) if !self.accepts_kind(found).unwrap_or(false) => Cause::WrongKind {
                found: Snippet::written(|out| write_kind(out, found)),
                wanted,
                suggestion: self.context.suggest_look_alike(&text[span.start..span.end], &|unit| self.fits(unit)),
            },
            Demand::Destination => {
                Cause::Inconvertible { found: described(self.context.own), wanted: described(found) }
            }
            _ => Cause::Inconvertible { found: described(found), wanted: described(self.context.own) },
        };
        ParseError::new(text, span, cause)
    }

    pub fn own_symbol<const N: usize>(&self) -> Snippet<N> {
        Unit::of(*self.context.own).snippet()
    }

    fn fits(&self, unit: &'static UnitInfo) -> bool {
        self.accepts(&lone(UnitRef { prefix: None, unit })).unwrap_or(false)
    }
}

fn write_kind(out: &mut dyn Write, unit: &Factors) -> core::fmt::Result {
    kind(unit).map_or(Ok(()), |kind| write_specs(out, kind.iter()))
}

/// Such as "activity in `Bq`", or the symbol alone if the kind has no name.
fn described<const N: usize>(unit: &Factors) -> Snippet<N> {
    Snippet::written(|out| {
        if unit.is_empty() {
            return out.write_str("a plain number");
        }
        if let Some(kind) = kind(unit).ok().and_then(|kind| kind.lone()) {
            write!(out, "{} in ", kind.name)?;
        }
        out.write_char('`')?;
        Unit::of(*unit).write(out, false)?;
        out.write_char('`')
    })
}
