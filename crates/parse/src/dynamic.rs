//! A number with a unit that is known only at run time.

use core::fmt::{self, Write};

use quantkind_base::text::symbol;
use quantkind_base::{Product, UnitRef};

use crate::bounded::Full;
use crate::cursor::{Cursor, Span};
use crate::error::{Cause, Limit, ParseError};
use crate::goal::{Demand, Goal};
use crate::number::Number;
use crate::snippet::Snippet;
use crate::target::Target;
use crate::unit::{Factors, Unit};
use crate::value::{NumberType, Scale, Value, rescale, round_to_float};
use crate::words::{Context, Vocabulary};
use crate::written::{Written, read_quantity, read_unit};

/// What an `AnyQuantity` holds.
#[derive(Clone, Copy, Debug)]
pub struct Dynamic {
    /// The number.
    pub value: f64,
    unit: Unit,
    /// Whether it was read from a bare number, which must not pass for a percentage or an angle.
    is_bare: bool,
}

impl Dynamic {
    /// A value of a known type. A reading must count from its unit's zero.
    ///
    /// # Panics
    /// If the unit has more than [`FACTORS`](crate::limits::FACTORS) factors.
    #[must_use]
    pub fn of(value: f64, unit: &'static Product<UnitRef>, is_difference: bool) -> Self {
        let unit = Unit::of(Factors::of(unit.factors()).expect("the caller has counted the factors"));
        Self { value, unit: Unit { is_difference: is_difference && unit.origin().is_some(), ..unit }, is_bare: false }
    }

    /// A number in the unit that `text` names.
    pub fn new(value: f64, text: &str, vocabulary: &Vocabulary) -> Result<Self, ParseError> {
        let cursor = Cursor::new(text)?;
        let context = Context { vocabulary, own: &Factors::new(), own_tables: &Product::Empty };
        let unit = read_unit(cursor, &Goal { context, demand: Demand::Nothing })?;
        let made = Self::converted(&Number::of_float(value), &unit, &printable(&unit));
        Ok(Self { is_bare: cursor.is_at_end(), ..made.map_err(|cause| cursor.error(cursor.to_end(), cause))? })
    }

    /// Reads a quantity in any unit.
    pub fn read(text: &str, vocabulary: &Vocabulary) -> Result<Self, ParseError> {
        let cursor = Cursor::new(text)?;
        let context = Context { vocabulary, own: &Factors::new(), own_tables: &Product::Empty };
        let Written { number, unit, unit_span } = read_quantity(cursor, &Goal { context, demand: Demand::Nothing })?;
        let read =
            Self::converted(&number, &unit, &printable(&unit)).map_err(|cause| cursor.error(cursor.to_end(), cause))?;
        Ok(Self { is_bare: unit_span.start == unit_span.end, ..read })
    }

    /// The same quantity in the unit that `text` names.
    pub fn to(&self, text: &str, vocabulary: &Vocabulary) -> Result<Self, ParseError> {
        self.convert(text, vocabulary, printable)
    }

    /// The number in the unit that `text` names.
    pub fn value_in(&self, text: &str, vocabulary: &Vocabulary) -> Result<f64, ParseError> {
        Ok(self.convert(text, vocabulary, |unit| *unit)?.value)
    }

    fn convert(&self, text: &str, vocabulary: &Vocabulary, adjust: fn(&Unit) -> Unit) -> Result<Self, ParseError> {
        let cursor = Cursor::new(text)?;
        let context = Context { vocabulary, own: &self.unit.factors, own_tables: &Product::Empty };
        let unit = adjust(&read_unit(cursor, &Goal { context, demand: Demand::Destination })?);
        let result = if self.unit.origin().is_some() && unit.is_difference {
            Err(Cause::DifferenceForReading)
        } else if self.unit.is_difference && unit.origin().is_some() {
            Err(unit.as_difference())
        } else {
            Self::converted(&Number::of_float(self.value), &self.unit, &unit)
        };
        result.map_err(|cause| cursor.error(cursor.to_end(), cause))
    }

    fn converted(number: &Number, from: &Unit, to: &Unit) -> Result<Self, Cause> {
        let [source, result] = [from, to].map(|unit| Scale { unit, origin: unit.origin() });
        let value = round_to_float(&rescale(number, source, result)?, NumberType::F64, to)?;
        Ok(Self { value, unit: *to, is_bare: false })
    }

    /// The number in a known type, by the same rules as if its text were read.
    pub fn to_target(&self, target: &Target) -> Result<Value, ParseError> {
        let text = Snippet::<200>::written(|out| {
            write!(out, "{:?}", self.value)?;
            self.write_unit_after_number(out, false)
        });
        let cursor = Cursor { text: text.as_str(), at: 0 };
        let unit_span = Span { start: cursor.text.find(' ').map_or(0, |space| space + 1), end: cursor.text.len() };
        let convert = |goal: &Goal<'_>| match goal.accepts(&self.unit.factors) {
            _ if self.is_bare && !goal.context.own.is_empty() => {
                Err(cursor.error(cursor.to_end(), Cause::MissingUnit { example: goal.own_symbol() }))
            }
            Ok(true) => target.convert(
                &Written { number: Number::of_float(self.value), unit: self.unit, unit_span },
                None,
                cursor,
                goal,
            ),
            Ok(false) => Err(goal.refusal(&self.unit.factors, cursor.text, unit_span)),
            Err(Full) => Err(cursor.error(unit_span, Cause::Past(Limit::Factors))),
        };
        target.with_goal(cursor, Vocabulary::SHIPPED, convert).map_err(ParseError::without_position)
    }

    /// Whether it is a reading on a scale with its own zero.
    #[must_use]
    pub fn is_reading(&self) -> bool {
        self.unit.origin().is_some()
    }

    /// Writes the unit alone.
    pub fn write_unit(&self, out: &mut dyn Write, ascii: bool) -> fmt::Result {
        self.unit.write(out, ascii)
    }

    /// Writes what follows the number.
    pub fn write_unit_after_number(&self, out: &mut dyn Write, ascii: bool) -> fmt::Result {
        self.unit.write_after_number(out, ascii, &|factor| symbol(factor, ascii))
    }

    /// Writes what follows the number in the stored form.
    pub fn write_stored_unit(&self, out: &mut dyn Write) -> fmt::Result {
        crate::stored::write(out, &self.unit, &Product::Empty)
    }
}

/// Equal numbers in the same unit.
impl PartialEq for Dynamic {
    fn eq(&self, other: &Self) -> bool {
        let pairs = |left: &Unit, right: &Unit| {
            left.factors.iter().all(|(unit, power)| {
                right.factors.iter().any(|other| other.1 == power && crate::unit::are_equivalent(unit, other.0))
            })
        };
        (self.value, self.unit.per, self.is_reading()) == (other.value, other.unit.per, other.is_reading())
            && pairs(&self.unit, &other.unit)
            && pairs(&other.unit, &self.unit)
    }
}

/// The unit without its number if all else below the line has cancelled, as in `g/100 g`.
fn printable(unit: &Unit) -> Unit {
    if unit.factors.iter().any(|(_, exponent)| exponent.num < 0) { *unit } else { Unit { per: 1, ..*unit } }
}
