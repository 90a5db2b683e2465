//! The grammar of units.
//!
//! ```text
//! product = [solidus] factor {(times | solidus) factor}
//! factor  = ["square" | "cubic" | "√"] (["Δ"] word | "(" product ")" | "1" | number factor) [power]
//! ```
//!
//! Each word comes out with its exponent and all its readings; `choose` picks among those.

mod operator;
mod remarks;
mod signs;
mod words;

use quantkind_base::Exponent;

pub(crate) use self::remarks::is_gauge;
use self::signs::{Operator, delta, division, leading_power, power, within_limit};
pub(crate) use self::words::{Word, Words};
use crate::cursor::{Cursor, Span};
use crate::error::{Cause, Limit, ParseError};
use crate::goal::Goal;
use crate::limits;
use crate::number::caret;
use crate::snippet::Snippet;
use crate::words::{Place, idioms};

/// What a product after a solidus, as in `J/kg K`, is taken to mean.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grouping {
    /// `J/(kg·K)`.
    Below,
    /// `J·K/kg`.
    LeftToRight,
}

/// A unit as written.
pub(crate) struct Expression {
    pub words: Words,
    pub span: Span,
    /// A number in the unit, with its place and exponent.
    pub number: Option<(u32, Span, Exponent)>,
    pub has_delta: bool,
    /// Whether the grouping mattered.
    pub is_loose: bool,
}

pub(crate) struct Reader<'a, 'text> {
    cursor: Cursor<'text>,
    goal: &'a Goal<'a>,
    grouping: Grouping,
    expression: Expression,
}

impl<'a, 'text> Reader<'a, 'text> {
    /// Reads a unit that runs to the end of the text.
    pub fn read(cursor: Cursor<'text>, goal: &'a Goal<'a>, grouping: Grouping) -> Result<Expression, ParseError> {
        let span = cursor.to_end();
        let expression = Expression { words: Words::new(), span, number: None, has_delta: false, is_loose: false };
        let mut reader = Self { cursor, goal, grouping, expression };
        if !cursor.is_at_end() {
            reader.product(0)?;
        }
        if reader.cursor.is_at_end() {
            Ok(reader.expression)
        } else {
            Err(reader.cursor.expected("the end of the unit"))
        }
    }

    fn product(&mut self, depth: usize) -> Result<(), ParseError> {
        // A unit may start with a division, as `per second` does and `per mille` does not.
        let rest = self.cursor.rest();
        let is_word = rest.starts_with("per ") && self.goal.look_up(self.cursor, rest, Place::First)?.is_some();
        let mut side = self.cursor.attempt(|ahead| division(ahead).filter(|_| !is_word)).unwrap_or(Operator::Times);
        let (mut is_below, mut place) =
            if side == Operator::Times { (false, Place::First) } else { (true, Place::Later) };
        loop {
            let mark = self.mark();
            self.factor(depth, place)?;
            if is_below {
                self.raise(mark, Exponent::whole(-1))?;
            }
            let Some(operator) = self.operator()? else { return Ok(()) };
            if operator != Operator::Times {
                (side, is_below) = (operator, true);
            } else if side == Operator::Solidus {
                self.expression.is_loose = true;
                is_below = self.grouping == Grouping::Below;
            }
            place = Place::Later;
        }
    }

    fn factor(&mut self, depth: usize, place: Place) -> Result<(), ParseError> {
        self.cursor.skip_spaces();
        if depth > limits::NESTING {
            return Err(self.cursor.error(self.cursor.to_end(), Cause::Past(Limit::Nesting)));
        }
        let (start, mut mark) = (self.cursor, self.mark());
        if self.word(place)? {
            // An idiom's power goes with its last factor, as in `Nm²`.
            mark.0 = self.expression.words.list.len() - 1;
        } else if self.cursor.eat(&['(']) {
            self.product(depth + 1)?;
            if !self.cursor.eat(&[')']) {
                return Err(start.error(start.to_end(), Cause::Unclosed));
            }
        } else if let Some(power) = self.cursor.attempt(leading_power) {
            self.factor(depth + 1, Place::Later)?;
            return self.raise(mark, power);
        } else if self.cursor.attempt(delta).is_some() {
            self.expression.has_delta = true;
            return self.factor(depth + 1, Place::Later);
        } else if let Some(number) = self.cursor.take_digits() {
            return self.number(number, start.at, depth);
        } else {
            return Err(self.goal.unknown_word(self.cursor));
        }
        match self.cursor.attempt(power) {
            Some((num, den)) => self.raise(mark, within_limit(Exponent::checked_new(num, den), self.cursor, start.at)?),
            None if self.cursor.attempt(caret).is_some() => {
                Err(self.cursor.expected("an exponent such as `2`, `-1` or `(1/2)`"))
            }
            None => Ok(()),
        }
    }

    /// The 1 of `1/s`, or the 100 of `L/100 km`.
    fn number(&mut self, number: u64, start: usize, depth: usize) -> Result<(), ParseError> {
        let span = self.cursor.since(start);
        let mut ahead = self.cursor;
        ahead.skip_spaces();
        if number == 1 && (ahead.is_at_end() || ahead.attempt(division).is_some()) {
            return Ok(());
        }
        match u32::try_from(number) {
            Ok(number @ 1..) if self.expression.number.is_none() && !ahead.is_at_end() && !ahead.sees_digit() => {
                self.expression.number = Some((number, span, Exponent::ONE));
                self.factor(depth + 1, Place::Later)
            }
            _ => Err(self.cursor.error(span, Cause::StrayNumber)),
        }
    }

    fn word(&mut self, place: Place) -> Result<bool, ParseError> {
        let start = self.cursor.at;
        if let Some(found) = self.goal.look_up(self.cursor, self.cursor.rest(), place)? {
            self.cursor.at += found.len;
            return self.expression.words.push(self.cursor, self.cursor.since(start), &found.readings).map(|()| true);
        }
        let Some((len, prefix, factors)) = idioms::find(self.cursor.rest()) else { return Ok(false) };
        let mut after = Cursor { at: start + len, ..self.cursor };
        if self.cursor.rest().starts_with("Nm") && power(&mut after) == Some((3, 1)) {
            return Err(self.cursor.error(self.cursor.to_end(), Cause::NormalVolume));
        }
        for ((word, power), prefix) in factors.into_iter().zip([prefix, ""]) {
            let (word, mark) = (Snippet::<16>::of(format_args!("{prefix}{word}")), self.mark());
            let Some(found) = self.goal.look_up(self.cursor, word.as_str(), Place::Later)? else {
                return Err(self.goal.unknown_word(self.cursor));
            };
            self.expression.words.push(self.cursor, Span { start, end: start + len }, &found.readings)?;
            self.raise(mark, Exponent::whole(power))?;
        }
        self.cursor.at += len;
        Ok(true)
    }

    /// How many words there are so far, and whether there is a number.
    fn mark(&self) -> (usize, bool) {
        (self.expression.words.list.len(), self.expression.number.is_some())
    }

    /// Raises all that was read since `mark` to a power.
    fn raise(&mut self, mark: (usize, bool), power: Exponent) -> Result<(), ParseError> {
        let number = self.expression.number.as_mut().filter(|_| !mark.1).map(|(_, span, exponent)| (*span, exponent));
        let words = self.expression.words.list.iter_mut().skip(mark.0).map(|word| (word.span, &mut word.exponent));
        for (span, exponent) in words.chain(number) {
            *exponent = within_limit(exponent.checked_mul(power), self.cursor, span.start)?;
        }
        Ok(())
    }
}
