//! What stands between two factors: a sign, a word or nothing at all.

use super::signs::{Operator, division};
use super::{Reader, remarks};
use crate::cursor::{Cursor, is_wordy};
use crate::error::ParseError;

impl Reader<'_, '_> {
    pub(super) fn operator(&mut self) -> Result<Option<Operator>, ParseError> {
        // A full stop with no factor after it ends an abbreviation.
        self.cursor
            .attempt(|ahead| (ahead.eat(&['.']) && !ahead.sees(|c| is_wordy(c) || "(°".contains(c))).then_some(()));
        let before = &self.cursor.text[..self.cursor.at];
        let is_spaced = self.cursor.skip_spaces();
        if self.cursor.is_at_end() || self.cursor.sees(|c| c == ')') {
            return Ok(None);
        }
        if let Some(division) = self.cursor.attempt(division) {
            return Ok(Some(division));
        }
        let hyphen = |ahead: &mut Cursor<'_>| (!is_spaced && ahead.eat(&['-']) && ahead.sees(is_wordy)).then_some(());
        if self.cursor.eat(&['*', '·']) {
            return Ok(Some(Operator::Times));
        }
        let is_joined = self.cursor.eat(&['.']) || self.cursor.attempt(hyphen).is_some();
        remarks::refuse(before, self.cursor)?;
        if is_joined {
            return Ok(Some(Operator::Times));
        }
        // `45° N` is no product, nor is an unlisted way of writing a temperature.
        let follows_degree = ["°", "º", "˚", "deg", "degree", "degrees"].iter().any(|degree| before.ends_with(degree));
        let is_juxtaposed = is_spaced || !before.ends_with(is_wordy) || self.cursor.sees(|c| "(℃℉".contains(c));
        let is_juxtaposed = is_juxtaposed || ["°C", "°F"].iter().any(|scale| self.cursor.rest().starts_with(scale));
        if is_juxtaposed && !self.cursor.sees_digit() && !(follows_degree && self.cursor.sees(char::is_uppercase)) {
            return Ok(Some(Operator::Times));
        }
        Err(self.cursor.expected("`*`, `/` or the end of the unit"))
    }
}
