//! Words after a unit that look like factors and are not: `bar g`, `V pk`, `% p.a.`.

use crate::cursor::{Cursor, is_space, is_wordy};
use crate::error::{Cause, ParseError};

/// As units these are the are, the point, the peck, the acre, the technical atmosphere and the attosecond.
const REMARKS: [&str; 6] = ["a", "p", "pk", "ac", "at", "as"];

const PRESSURES: [&str; 7] = ["Pa", "bar", "psi", "PSI", "atm", "Hg", "Torr"];

/// Whether `word` is the unit of a pressure with the `g` of a gauge, as `psig` is.
pub(crate) fn is_gauge(word: &str) -> bool {
    word.strip_suffix(['g', 'G']).is_some_and(is_pressure)
}

fn is_pressure(text: &str) -> bool {
    PRESSURES.iter().any(|pressure| text.ends_with(pressure))
}

/// Refuses a remark at `cursor`, where no `*` or `·` has said that a factor follows `before`.
pub(super) fn refuse(before: &str, mut cursor: Cursor<'_>) -> Result<(), ParseError> {
    cursor.eat(&['(']);
    let start = cursor.at;
    while cursor.take(|c| is_wordy(c).then_some(())).is_some() {}
    let (word, span) = (&cursor.text[start..cursor.at], cursor.since(start));
    // A word with a power, as in `mm a-1`, is a factor.
    cursor.eat(&['-']);
    if cursor.sees(|c| !is_space(c) && !is_wordy(c) && !matches!(c, '.' | ')')) {
        Ok(())
    } else if matches!(word, "g" | "G") && is_pressure(before) && cursor.rest().len() <= 1 {
        Err(cursor.error(span, Cause::Gauge))
    } else if REMARKS.contains(&word) {
        Err(cursor.error(span, Cause::Remark))
    } else {
        Ok(())
    }
}
