//! From text to a number in the unit that it was written in.

use quantkind_base::Exponent;

use crate::bounded::Full;
use crate::choose::{Choice, Picks, choose};
use crate::cursor::{Cursor, Span, is_space, is_wordy, strip_any_case};
use crate::error::{Cause, Limit, ParseError};
use crate::expression::{Expression, Grouping, Reader, Word, Words};
use crate::goal::Goal;
use crate::jargon::{self, Claim};
use crate::number::{Number, Setting};
use crate::unit::{Factors, Unit};
use crate::words::{Standing, is_prefix};
use crate::{limits, sum};

/// The units before which a `K` is meant as kilo.
const KILO_TAKERS: [&str; 5] = ["ohm", "\u{3a9}", "\u{2126}", "byte", "bit"];

/// A quantity as written.
pub(crate) struct Written {
    pub number: Number,
    pub unit: Unit,
    /// Where the unit stands. It is empty for a bare number.
    pub unit_span: Span,
}

pub(crate) fn read_quantity(mut cursor: Cursor<'_>, goal: &Goal<'_>) -> Result<Written, ParseError> {
    let start = cursor;
    let number = Number::read(&mut cursor, Setting::Alone)?;
    if let Some(sum) = sum::read(start, &number, cursor, goal)? {
        return Ok(sum);
    }
    let (unit, unit_span) = read_unit_after(cursor.since(start.at), cursor, goal)?;
    Ok(Written { number, unit, unit_span })
}

/// Reads the unit after the number that stands at `number`.
pub(crate) fn read_unit_after(
    number: Span,
    mut cursor: Cursor<'_>,
    goal: &Goal<'_>,
) -> Result<(Unit, Span), ParseError> {
    // The hyphen of `5-inch` and `64-bit`.
    cursor.attempt(|ahead| (ahead.eat(&['-']) && ahead.sees(is_wordy)).then_some(()));
    cursor.skip_spaces();
    if cursor.is_at_end() && !goal.context.own.is_empty() {
        return Err(cursor.error(number, Cause::MissingUnit { example: goal.own_symbol() }));
    }
    cursor.attempt(|ahead| (ahead.eat(&['*', '·']) && !ahead.is_at_end()).then(|| ahead.skip_spaces()));
    Ok((read_unit(cursor, goal)?, cursor.to_end()))
}

/// Reads a unit that runs to the end of the text.
pub(crate) fn read_unit(cursor: Cursor<'_>, goal: &Goal<'_>) -> Result<Unit, ParseError> {
    let mut best = read_literally(cursor, goal);
    let is_literal = best.is_ok();
    for (meaning, claim) in jargon::meanings(cursor.rest()) {
        let Ok(meant) = read_literally(Cursor { text: meaning.as_str(), at: 0 }, goal) else { continue };
        match (&best, claim) {
            (Err(_), _) | (_, Claim::Stronger) => best = Ok(meant),
            (Ok(_), Claim::Weaker) if is_literal => {}
            (Ok(other), _) => return Err(either(cursor, [other, &meant])),
        }
    }
    best
}

fn either(cursor: Cursor<'_>, units: [&Unit; 2]) -> ParseError {
    let shown = units.map(Unit::snippet);
    cursor.error(cursor.to_end(), Cause::AmbiguousGrouping(shown))
}

fn read_literally(cursor: Cursor<'_>, goal: &Goal<'_>) -> Result<Unit, ParseError> {
    let (mut unit, mut is_accepted, is_loose) = resolve(cursor, goal, Grouping::Below)?;
    if is_loose && let Ok((other, true, _)) = resolve(cursor, goal, Grouping::LeftToRight) {
        if is_accepted {
            return Err(either(cursor, [&unit, &other]));
        }
        (unit, is_accepted) = (other, true);
    }
    if is_accepted { Ok(unit) } else { Err(goal.refusal(&unit.factors, cursor.text, cursor.to_end())) }
}

/// The unit under one grouping, whether the goal accepts it, and whether the grouping mattered.
fn resolve(cursor: Cursor<'_>, goal: &Goal<'_>, grouping: Grouping) -> Result<(Unit, bool, bool), ParseError> {
    let expression = Reader::read(cursor, goal, grouping)?;
    let Expression { words, span, .. } = &expression;
    let factors =
        |picks: &Picks| Factors::of(picks.iter().zip(words.list.iter()).map(|(pick, word)| (pick.unit, word.exponent)));
    let (picks, is_accepted) = match choose(words, cursor.text, *span, &|picks| goal.accepts(&factors(picks)?))? {
        Choice::Made(picks) => (picks, true),
        Choice::Refused(picks) => (picks, false),
    };
    if goal.is_open() {
        refuse_lone_prefixes(cursor, &picks, words)?;
    }

    let factors = factors(&picks).map_err(|Full| cursor.error(*span, Cause::Past(Limit::Factors)))?;
    if factors.iter().any(|(_, exponent)| exponent.num.abs() > limits::EXPONENT || exponent.den > limits::EXPONENT) {
        return Err(cursor.error(*span, Cause::Past(Limit::Exponent)));
    }
    let per = match expression.number {
        None => 1,
        Some((number, _, exponent)) if exponent == Exponent::whole(-1) => number,
        Some((_, span, _)) => return Err(cursor.error(span, Cause::StrayNumber)),
    };
    let is_difference =
        factors.lone().is_some_and(|lone| expression.has_delta || words.list.len() > 1 && lone.unit.origin.is_some());
    Ok((Unit { factors, per, is_difference }, is_accepted, expression.is_loose))
}

/// With no target to say otherwise, `5 k` is more likely 5000 than Boltzmann's constant, and `5 M ohm` is no molar.
fn refuse_lone_prefixes(cursor: Cursor<'_>, picks: &Picks, words: &Words) -> Result<(), ParseError> {
    for (pick, Word { span, exponent, .. }) in picks.iter().zip(words.list.iter()) {
        let precedes_word = exponent == Exponent::ONE
            && cursor.text[span.end..]
                .strip_prefix(is_space)
                .is_some_and(|rest| rest.starts_with(is_wordy) && !rest.starts_with("per "));
        let is_doubtful = pick.is(Standing::Obscure) || pick.is(Standing::Everyday) && precedes_word;
        let (word, next) = (&cursor.text[span.start..span.end], cursor.text[span.end..].trim_start_matches(is_space));
        // The SI's own `K`, and its `u` for the dalton, stand in for prefixes too.
        let is_stand_in = precedes_word
            && (word == "u" || word == "K" && KILO_TAKERS.iter().any(|unit| strip_any_case(next, unit).is_some()));
        if is_stand_in || is_doubtful && is_prefix(word) {
            return Err(cursor.error(span, Cause::LonePrefix(pick.unit)));
        }
    }
    Ok(())
}
