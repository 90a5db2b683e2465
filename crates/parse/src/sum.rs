//! Sums of parts, such as `5 ft 3 in`, `1h30min` and `12°30′15″`.
//!
//! Each part is a number and one word. The units are of one kind and ever smaller, and the first number's sign covers
//! all the parts. The result is in the last unit.

use core::cmp::Ordering;

use quantkind_base::UnitRef;
use quantkind_base::exact::Real;

use crate::bounded::{Bounded, Full};
use crate::choose::{Choice, Picks, choose};
use crate::cursor::{Cursor, is_space, is_wordy, superscript};
use crate::error::{Cause, ParseError};
use crate::expression::Words;
use crate::goal::Goal;
use crate::limits;
use crate::number::{Number, Setting};
use crate::snippet::Snippet;
use crate::unit::{Unit, are_alike, lone, ratio};
use crate::words::Place;
use crate::written::Written;

struct Parts {
    numbers: Bounded<Real, { limits::PARTS }>,
    words: Words,
}

/// Reads a sum, if the text at `start` is one. `first` is its first number, which ends at `cursor`.
pub(crate) fn read(
    start: Cursor<'_>,
    first: &Number,
    mut cursor: Cursor<'_>,
    goal: &Goal<'_>,
) -> Result<Option<Written>, ParseError> {
    let is_spaced = cursor.skip_spaces();
    if first.special.is_some() || !cursor.rest().chars().skip(1).any(|c| c.is_numeric() && superscript(c).is_none()) {
        return Ok(None);
    }
    let mut second = cursor;
    let Some(found) = goal.look_up(cursor, cursor.rest(), Place::Later)? else { return Ok(None) };
    second.at += found.len;
    // Digits straight after a letter may instead be a power, as in `m2K`.
    let may_be_power = second.text[..second.at].ends_with(|c| is_wordy(c) || c == ')') && second.sees_digit();
    if !next_part(&mut second) {
        return Ok(None);
    }
    let parts = match read_parts(start, first, cursor, goal) {
        Err(_) if may_be_power => return Ok(None),
        parts => parts?,
    };
    match add(start, &parts, goal) {
        // `1h5g` is a sum with a wrong unit, and no product of h⁵ and a gram.
        Err(_) if may_be_power && (is_spaced || cursor.rest().contains(is_space)) => Ok(None),
        Ok(mut sum) if first.exact.to_f64().is_sign_negative() => {
            sum.number = sum.number.negated();
            Ok(Some(sum))
        }
        sum => sum.map(Some),
    }
}

/// Moves to the number of the next part, if there is one.
fn next_part(cursor: &mut Cursor<'_>) -> bool {
    let step = |ahead: &mut Cursor<'_>| {
        // The hyphen of `5'-3"`. After a letter it would start a negative power.
        let follows_mark = ahead.text[..ahead.at].ends_with(['\'', '′', '’']);
        if !(follows_mark && ahead.eat(&['-'])) {
            ahead.attempt(|gap| {
                (gap.eat(&['.', ',']) && gap.sees(|c| is_space(c) || c == ',')).then(|| gap.eat(&[',']))
            });
            ahead.skip_spaces();
            ahead.eat_word("and");
            ahead.skip_spaces();
        }
        Number::starts(*ahead).then_some(())
    };
    cursor.attempt(step).is_some()
}

fn read_parts(start: Cursor<'_>, first: &Number, mut cursor: Cursor<'_>, goal: &Goal<'_>) -> Result<Parts, ParseError> {
    let bad_sum = || start.error(start.to_end(), Cause::BadSum);
    let mut parts = Parts { numbers: Bounded::new(), words: Words::new() };
    let mut number = if first.exact.sign() == Ordering::Less { first.exact.negated() } else { first.exact };
    loop {
        let found = goal.look_up(cursor, cursor.rest(), Place::Later)?.ok_or_else(|| goal.unknown_word(cursor))?;
        let word = cursor.at;
        cursor.at += found.len;
        let meant = match sexagesimal(&parts.words, cursor, word) {
            Some(name) => goal.look_up(cursor, name, Place::Later)?,
            None => None,
        };
        parts.words.push(cursor, cursor.since(word), &meant.unwrap_or(found).readings)?;
        parts.numbers.push(number).map_err(|Full| bad_sum())?;
        if !next_part(&mut cursor) {
            cursor.eat(&['.']);
            return if cursor.is_at_end() { Ok(parts) } else { Err(cursor.expected("the end of the sum")) };
        }
        let digits = cursor.at;
        number = Number::read_unsigned(&mut cursor, Setting::Alone)?.exact;
        if cursor.is_at_end() {
            return Err(cursor.error(cursor.since(digits), Cause::MissingUnit { example: Snippet::EMPTY }));
        }
        cursor.skip_spaces();
    }
}

/// The unit that its neighbours make of the word from `start` to `cursor`: the `m` of `1h30m` and `5m30s` is a
/// minute, and the minutes of `45 deg 30 min` are of arc.
fn sexagesimal(earlier: &Words, cursor: Cursor<'_>, start: usize) -> Option<&'static str> {
    let follows = |names: &[&str]| {
        let last = earlier.list.iter().last();
        last.is_some_and(|word| earlier.readings(word).any(|reading| names.contains(&reading.unit.unit.name)))
    };
    let is_attached = cursor.text[..start].ends_with(|c: char| c.is_ascii_digit());
    let precedes_seconds = || {
        let digits = cursor.rest().trim_start_matches(is_space);
        digits.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.') == "s" && digits != "s"
    };
    match &cursor.text[start..cursor.at] {
        "m" if is_attached && (follows(&["day", "hour"]) || precedes_seconds()) => Some("min"),
        "min" | "mins" | "minute" | "minutes" if follows(&["degree"]) => Some("arcminute"),
        "sec" | "secs" | "second" | "seconds" if follows(&["degree", "arcminute"]) => Some("arcsecond"),
        _ => None,
    }
}

/// The sum without its sign.
fn add(start: Cursor<'_>, parts: &Parts, goal: &Goal<'_>) -> Result<Written, ParseError> {
    let (text, span) = (start.text, start.to_end());
    let bad_sum = || start.error(span, Cause::BadSum);
    let is_sum =
        |picks: &Picks| picks.iter().zip(picks.iter().skip(1)).all(|(above, below)| may_follow(above.unit, below.unit));
    let accept =
        |picks: &Picks| picks.iter().try_fold(is_sum(picks), |all, pick| Ok(all && goal.accepts(&lone(pick.unit))?));
    let picks = match choose(&parts.words, text, span, &accept)? {
        Choice::Made(picks) => picks,
        Choice::Refused(picks) => {
            let stray = picks
                .iter()
                .zip(parts.words.list.iter())
                .find(|(pick, _)| !goal.accepts(&lone(pick.unit)).unwrap_or(false));
            return Err(stray.map_or_else(bad_sum, |(pick, word)| goal.refusal(&lone(pick.unit), text, word.span)));
        }
    };
    let last = lone(picks.iter().last().ok_or_else(bad_sum)?.unit);
    let mut total = Real::ZERO;
    for (number, pick) in parts.numbers.iter().zip(picks.iter()) {
        let part = number.times(&ratio(&lone(pick.unit), &last).value().ok_or_else(bad_sum)?);
        total = if part.is_zero() { total } else { total.plus(&part) };
    }
    Ok(Written { number: Number::finite(total), unit: Unit::of(last), unit_span: span })
}

fn may_follow(above: UnitRef, below: UnitRef) -> bool {
    let is_smaller = || ratio(&lone(above), &lone(below)).value().is_some_and(|ratio| ratio.to_f64() > 1.0);
    above.unit.origin.or(below.unit.origin).is_none()
        && are_alike(above.unit.bases, below.unit.bases)
        && are_alike(above.unit.kind, below.unit.kind)
        && is_smaller()
}
