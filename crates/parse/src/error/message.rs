//! The wording of errors.

use core::fmt::{Debug, Display, Formatter, Result, Write, from_fn};

use quantkind_base::text::write_specs;
use quantkind_base::{Product, UnitRef};

use super::{Cause, Limit, ParseError};
use crate::words::is_shipped;
use crate::{limits, stored};

impl Display for ParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let place = from_fn(|f| if self.column > 0 { write!(f, " at column {}", self.column) } else { Ok(()) });
        let quoted = from_fn(|f| write!(f, "`{}`{place}", self.quote));
        self.write_cause(f, &quoted, &place)?;
        self.suggestion().map_or(Ok(()), |suggestion| write!(f, "; did you mean `{suggestion}`?"))
    }
}

/// Shows the message, since that is what `unwrap` and `main` print.
impl Debug for ParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "ParseError({:?}: {self})", self.kind())
    }
}

impl ParseError {
    fn write_cause(&self, f: &mut Formatter<'_>, quoted: &dyn Display, place: &dyn Display) -> Result {
        let quote = self.quote.as_str();
        match &self.cause {
            Cause::Expected(what) if quote.is_empty() => write!(f, "expected {what}{place}, but the text ends"),
            Cause::Expected(what) => write!(f, "expected {what}, but found {quoted}"),
            Cause::Unclosed => write!(f, "the bracket that opens {quoted} is never closed"),
            Cause::BadFraction => write!(f, "{quoted} is not a fraction such as `3/4` or `1 1/2`"),
            Cause::BadGroups => write!(f, "the digits of {quoted} are not in groups of three with one decimal mark"),
            Cause::StrayNumber => {
                write!(f, "unexpected number {quoted}; a unit holds one only as in `1/s` or `L/100 km`")
            }
            Cause::BadSum => write!(
                f,
                "{quoted} is no sum like `5 ft 3 in`, of up to {} ever smaller units of one kind",
                limits::PARTS
            ),
            Cause::MissingUnit { example } if example.as_str().is_empty() => {
                write!(f, "the number {quoted} has no unit")
            }
            Cause::MissingUnit { example } => {
                write!(f, "the number {quoted} has no unit; add one, such as `{example}`")
            }
            Cause::UnknownUnit { .. } => write!(f, "unknown unit {quoted}"),
            Cause::Logarithmic => write!(f, "unknown unit {quoted}: logarithmic units are not supported"),
            Cause::Gauge => {
                write!(f, "{quoted} marks a gauge pressure, which is a `Point`: write `from` and its origin")
            }
            Cause::Remark => write!(f, "{quoted} is ambiguous: a remark, or a unit that needs a `*` before it"),
            Cause::NormalVolume => {
                write!(f, "{quoted} is ambiguous: a normal cubic metre, whose conditions vary, or `N·m³`")
            }
            Cause::TwoValues => write!(f, "{quoted} is ambiguous: two values, or a fraction to write as a decimal"),
            Cause::LonePrefix(unit) => {
                write!(f, "{quoted} is ambiguous: a prefix that lacks its unit, or {}", named(*unit))
            }
            Cause::AmbiguousComma => {
                let (above, below) = quote.split_once(',').unwrap_or_default();
                write!(
                    f,
                    "{quoted} is ambiguous: write `{above}.{below}` for a decimal comma, or else `{above}{below}`"
                )
            }
            Cause::AmbiguousWord { readings, has_more } => {
                write!(f, "{quoted} is ambiguous: it may be ")?;
                let count = readings.iter().flatten().count() + usize::from(*has_more);
                for (index, &unit) in readings.iter().flatten().enumerate() {
                    let joint = if index + 1 == count { " or " } else { ", " };
                    write!(f, "{}{}", if index == 0 { "" } else { joint }, named(unit))?;
                }
                f.write_str(if *has_more { " or another" } else { "" })
            }
            Cause::AmbiguousGrouping([below, above]) => {
                write!(f, "{quoted} is ambiguous: it may be `{below}` or `{above}`")
            }
            Cause::AmbiguousOrigin(origin) => {
                write!(f, "{quoted} is ambiguous: add `from {}`, or `from zero` if it is absolute", origin.name)
            }
            Cause::WrongKind { found, wanted, .. } => {
                write!(f, "{quoted} is a unit of {found}, not of ")?;
                write_specs(f, wanted.factors())
            }
            Cause::Inconvertible { found, wanted } => {
                write!(f, "{quoted} does not suit: {found} does not convert to {wanted}")
            }
            Cause::ReadingForDifference { difference } => {
                write!(
                    f,
                    "{quoted} gives a reading on a scale, which is a `Point`; for a difference write `{difference}`"
                )
            }
            Cause::DifferenceForReading => {
                write!(f, "{quoted} gives a difference, but a reading (a `Point`) is wanted")
            }
            Cause::WrongOrigin(origin) => {
                write!(f, "{quoted} does not lead to the origin `{}`", origin.map_or("zero", |origin| origin.name))
            }
            Cause::NotWhole { unit, number } if unit.as_str().is_empty() => {
                write!(f, "{quoted} is not whole, as `{number}` needs")
            }
            Cause::NotWhole { unit, number } => {
                write!(f, "{quoted} is not a whole number of `{unit}`, as `{number}` needs")
            }
            Cause::OutOfRange { unit, number } if unit.as_str().is_empty() => {
                write!(f, "{quoted} is out of range for `{number}`")
            }
            Cause::OutOfRange { unit, number } => {
                write!(f, "{quoted} is out of range for `{number}` in the unit `{unit}`")
            }
            Cause::TooLong => write!(f, "the text {quoted} is longer than the limit of {} bytes", limits::LENGTH),
            Cause::PowerOfTen => {
                write!(f, "the power of ten in {quoted} is past the limit of ±{}", limits::POWER_OF_TEN)
            }
            Cause::Past(limit) => write!(f, "{quoted} is past the limit of {limit}"),
        }
    }
}

impl Display for Limit {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Nesting => write!(f, "{} levels of nesting", limits::NESTING),
            Self::Exponent => write!(f, "±{} for an exponent", limits::EXPONENT),
            Self::Words => write!(f, "{} words, with {} meanings among them", limits::WORDS, limits::MEANINGS),
            Self::Factors => write!(f, "{} different factors", limits::FACTORS),
            Self::Combinations => write!(f, "{} possible readings", limits::COMBINATIONS),
        }
    }
}

/// A unit in words, with a spelling that means it alone: "imperial gallon (`imp_gal`)".
fn named(reading: UnitRef) -> impl Display {
    from_fn(move |f| {
        let UnitRef { prefix, unit } = reading;
        let (system, name) = match unit.system {
            "imperial" if is_shipped(unit) => ("imperial ", unit.name),
            "usc" if is_shipped(unit) => ("US ", unit.name.trim_start_matches("us_")),
            _ => ("", unit.name),
        };
        write!(f, "{system}{}", prefix.map_or("", |prefix| prefix.name))?;
        name.chars().try_for_each(|c| f.write_char(if c == '_' { ' ' } else { c }))?;
        f.write_str(" (`")?;
        stored::spelling(reading, &Product::Empty).iter().try_for_each(|piece| f.write_str(piece))?;
        f.write_str("`)")
    })
}
