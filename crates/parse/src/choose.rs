//! Picking one meaning for each word.
//!
//! Every combination that the goal accepts is a candidate, and the one of the lowest total rank wins. A tie is an
//! error that names the meanings. A repeated word has one meaning throughout.

use quantkind_base::{Exponent, UnitRef};

use crate::bounded::{Bounded, Full, Same};
use crate::cursor::Span;
use crate::error::{Cause, Limit, NAMED_READINGS, ParseError};
use crate::expression::{Word, Words};
use crate::limits;
use crate::words::{Reading, Standing, standing};

/// A meaning for each word, in order.
pub(crate) type Picks = Bounded<Reading, { limits::WORDS }>;

type Accept<'a> = &'a dyn Fn(&Picks) -> Result<bool, Full>;

pub(crate) enum Choice {
    Made(Picks),
    /// No combination is acceptable, and this is the likeliest.
    Refused(Picks),
}

pub(crate) fn choose(words: &Words, text: &str, span: Span, accept: Accept<'_>) -> Result<Choice, ParseError> {
    let past = |limit| ParseError::new(text, span, Cause::Past(limit));
    let count = (0..words.list.len())
        .filter(|&index| first_alike(words, index) == index)
        .try_fold(1, |count, index| {
            Some(count * candidates(words, index).count()).filter(|&count| count <= limits::COMBINATIONS)
        })
        .ok_or_else(|| past(Limit::Combinations))?;
    let rank = |picks: &Picks| picks.iter().map(|pick| u32::from(pick.rank)).sum::<u32>();

    let (mut best, mut tied_word) = (None::<Picks>, None);
    for picks in (0..count).map(|number| combination(words, number)) {
        if best.as_ref().is_some_and(|best| rank(best) < rank(&picks))
            || !accept(&picks).map_err(|Full| past(Limit::Factors))?
        {
            continue;
        }
        match &best {
            Some(best) if rank(best) == rank(&picks) => {
                tied_word =
                    tied_word.or(best.iter().zip(picks.iter()).position(|(left, right)| !left.unit.same(right.unit)));
            }
            _ => (best, tied_word) = (Some(picks), None),
        }
    }
    let acceptable = (0..count).map(|number| combination(words, number)).filter(|picks| accept(picks).unwrap_or(false));
    match (best, tied_word) {
        (_, Some(index)) => {
            let span = words.list.get(index).map_or(span, |word| word.span);
            Err(ParseError::new(text, span, ambiguity(acceptable.filter_map(|picks| Some(picks.get(index)?.unit)))))
        }
        (Some(best), None) => Ok(Choice::Made(best)),
        (None, None) => Ok(Choice::Refused(
            (0..count).map(|number| combination(words, number)).min_by_key(rank).unwrap_or(Picks::new()),
        )),
    }
}

fn ambiguity(units: impl Iterator<Item = UnitRef>) -> Cause {
    let (mut readings, mut has_more) = ([None::<UnitRef>; NAMED_READINGS], false);
    for unit in units {
        match readings.iter_mut().find(|known| known.is_none_or(|known| known.same(unit))) {
            Some(place) => *place = Some(unit),
            None => has_more = true,
        }
    }
    Cause::AmbiguousWord { readings, has_more }
}

/// The combination with this number, counting the first word's meanings fastest.
fn combination(words: &Words, mut number: usize) -> Picks {
    let mut picks = Picks::new();
    for index in 0..words.list.len() {
        let pick = picks.get(first_alike(words, index)).or_else(|| {
            let count = candidates(words, index).count();
            let digit = number % count;
            number /= count;
            candidates(words, index).nth(digit)
        });
        pick.and_then(|pick| picks.push(pick).ok());
    }
    picks
}

/// The first word with the same meanings as the one at `index`.
fn first_alike(words: &Words, index: usize) -> usize {
    let own = words.list.get(index).map(|word| word.readings);
    words.list.iter().position(|word| Some(word.readings) == own).unwrap_or(index)
}

/// A word's meanings. An obscure unit borrows an SI symbol only when it stands alone, so `1/K` is never a length.
fn candidates(words: &Words, index: usize) -> impl Iterator<Item = Reading> {
    words.list.get(index).into_iter().flat_map(move |word: Word| {
        let is_alone = words.list.len() == 1 && word.exponent == Exponent::ONE;
        let is_taken = !is_alone && words.readings(word).any(|reading| standing(reading.unit.unit) == Standing::Si);
        let readings = words.readings(word).filter(move |reading| !(is_taken && reading.is(Standing::Obscure)));
        readings.map(move |reading| in_context(reading, word, words))
    })
}

/// Where the rest of the unit changes a word's standing: the `a` of `mm/a` may well be a year, and the `c` of
/// `MeV/c²` is no cup.
fn in_context(reading: Reading, word: Word, words: &Words) -> Reading {
    let has = |name| words.list.iter().any(|word| words.readings(word).any(|other| other.unit.unit.name == name));
    match reading.unit.unit.name {
        "are" if word.exponent.num < 0 && reading.is(Standing::Si) => reading.with(Standing::Everyday),
        "speed_of_light" if reading.is(Standing::Obscure) && has("electronvolt") => reading.with(Standing::Si),
        _ => reading,
    }
}
