//! The words of a unit, each with all that it may mean.

use quantkind_base::Exponent;

use crate::bounded::{Bounded, Same};
use crate::cursor::{Cursor, Span};
use crate::error::{Cause, Limit, ParseError};
use crate::limits;
use crate::words::{Reading, Readings};

/// A word of a unit, or a part of a sum.
#[derive(Clone, Copy)]
pub(crate) struct Word {
    pub span: Span,
    pub exponent: Exponent,
    /// Where its readings start and end in the pool. Words with the same readings share them.
    pub readings: (u8, u8),
}

/// Words with their readings.
pub(crate) struct Words {
    pub list: Bounded<Word, { limits::WORDS }>,
    pool: Bounded<Reading, { limits::MEANINGS }>,
}

impl Words {
    pub const fn new() -> Self {
        Self { list: Bounded::new(), pool: Bounded::new() }
    }

    pub fn push(&mut self, cursor: Cursor<'_>, span: Span, readings: &Readings) -> Result<(), ParseError> {
        let full = |_| cursor.error(span, Cause::Past(Limit::Words));
        let is_repeat = |word: &Word| {
            let is_same = |(known, new): (Reading, Reading)| known.unit.same(new.unit) && known.rank == new.rank;
            self.readings(*word).count() == readings.len() && self.readings(*word).zip(readings.iter()).all(is_same)
        };
        let earlier = self.list.iter().find(is_repeat);
        let readings = if let Some(word) = earlier {
            word.readings
        } else {
            let start = self.pool.len();
            readings.iter().try_for_each(|reading| self.pool.push(reading)).map_err(full)?;
            (u8::try_from(start).unwrap_or(0), u8::try_from(self.pool.len()).unwrap_or(0))
        };
        self.list.push(Word { span, exponent: Exponent::ONE, readings }).map_err(full)
    }

    pub fn readings(&self, word: Word) -> impl Iterator<Item = Reading> + Clone {
        (word.readings.0..word.readings.1).filter_map(|index| self.pool.get(index.into()))
    }
}
