//! Reading digits, and telling a decimal mark from a mark between groups.
//!
//! One point is the decimal mark. So is one comma, unless it could as well part groups of three, which is refused as
//! ambiguous. Where a point and a comma both occur, the last is the decimal mark. Any other mark parts groups, which
//! must be of three digits; only underscores may stand anywhere.

use quantkind_base::exact::Real;

use super::Setting;
use crate::cursor::{Cursor, fold, is_wordy};
use crate::error::{Cause, ParseError};

pub(super) fn read(cursor: &mut Cursor<'_>, setting: Setting) -> Result<Real, ParseError> {
    let start = cursor.at;
    let starts_with_mark = cursor.sees(|c| c == '.' || c == ',' && setting == Setting::Alone);
    let mut run = skip_digits(cursor);
    while let Some(next) = cursor.attempt(|ahead| next_group(ahead, run, setting)) {
        run = next;
    }
    if run == 0 {
        return Err(cursor.expected("a number"));
    }
    let written = &cursor.text[start..cursor.at];
    let fail = |cause| cursor.error(cursor.since(start), cause);

    let (whole, fraction) =
        match written.rfind(['.', ',']).map(|at| (&written[..at], &written[at..=at], &written[at + 1..])) {
            Some((whole, mark, fraction)) if !whole.contains(mark) => {
                let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
                let could_be_first_group = !starts_with_mark && whole.len() <= 3 && !whole.starts_with('0');
                if mark == "," && could_be_first_group && is_digits(whole) && fraction.len() == 3 && is_digits(fraction)
                {
                    return Err(fail(Cause::AmbiguousComma));
                }
                (whole, fraction)
            }
            _ => (written, ""),
        };
    if !is_well_grouped(whole) || fraction.contains(|c| fold(c) == '\'') {
        return Err(fail(Cause::BadGroups));
    }
    if !written.contains('.') {
        cursor.eat(&['.']);
    }
    Ok(gather(whole, fraction))
}

fn skip_digits(cursor: &mut Cursor<'_>) -> usize {
    let count = cursor.rest().bytes().take_while(u8::is_ascii_digit).count();
    cursor.at += count;
    count
}

/// Takes a mark and the digits after it, if they continue a number whose last run had `previous` digits.
fn next_group(cursor: &mut Cursor<'_>, previous: usize, setting: Setting) -> Option<usize> {
    let has_point = || cursor.text[..cursor.at - previous].ends_with(['.', ',', ' ', '\u{a0}', '\u{2009}', '\u{202f}']);
    let may_end_short = previous == 3 && has_point();
    let mark = cursor.take(|c| Some(fold(c)))?;
    let run = skip_digits(cursor);
    let continues = match mark {
        '.' => true,
        '_' => previous > 0,
        _ if setting == Setting::InList => false,
        ',' => true,
        // Not the inches of `5'100"`.
        '\'' => previous > 0 && run == 3 && !cursor.sees(|c| matches!(fold(c), '"' | '\'' | '″')),
        // Not the start of a unit such as `1/s`. The digits after a decimal mark may end in a short group.
        ' ' if run < 3 => may_end_short && !cursor.sees(|c| fold(c) == '/' || is_wordy(c) && !matches!(c, 'e' | 'E')),
        ' ' => previous > 0 && run == 3,
        _ => false,
    };
    (continues && run > 0).then_some(run)
}

fn is_well_grouped(whole: &str) -> bool {
    let mut marks = whole.chars().filter(|c| !c.is_ascii_digit()).map(fold);
    let Some(mark) = marks.next() else { return true };
    let mut groups = whole.split(|c| fold(c) == mark);
    let starts_well = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    marks.all(|other| other == mark) && (mark == '_' || starts_well && groups.all(|group| group.len() == 3))
}

fn gather(whole: &str, fraction: &str) -> Real {
    let places = fraction.bytes().filter(u8::is_ascii_digit).fold(0, |places, _| places - 1);
    // Points in the whole part stand between groups of three.
    let whole = whole.split('.').fold(Real::ZERO, |sum, group| sum.times_ten_to(3).plus(&Real::from_decimal(group)));
    whole.plus(&Real::from_decimal(fraction).times_ten_to(places))
}
