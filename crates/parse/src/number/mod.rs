//! Reading numbers: decimals, powers of ten, fractions, infinities and NaN.

mod digits;

use quantkind_base::exact::Real;

use crate::cursor::{Cursor, MINUS_SIGNS, is_wordy, superscript};
use crate::error::{Cause, ParseError};
use crate::limits;
use crate::snippet::Snippet;

const VULGAR_FRACTIONS: [(char, u64, u64); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

/// A number as written, with nothing rounded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    pub exact: Real,
    /// An infinity or NaN, in place of `exact`.
    pub special: Option<f64>,
}

/// Whether commas and spaces may be part of a number. In a list they are not.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    Alone,
    InList,
}

impl Number {
    pub const fn finite(exact: Real) -> Self {
        Self { exact, special: None }
    }

    /// The shortest decimal that names a float, which is what whoever wrote the float meant.
    pub fn of_float(value: f64) -> Self {
        let text = Snippet::<32>::of(format_args!("{value:e}"));
        match text.as_str().split_once('e') {
            Some((digits, power)) => {
                let exact = Real::from_decimal(digits).times_ten_to(power.parse().unwrap_or(0));
                Self::finite(if value.is_sign_negative() { exact.negated() } else { exact })
            }
            None => Self { exact: Real::ZERO, special: Some(value) },
        }
    }

    pub fn negated(&self) -> Self {
        Self { exact: self.exact.negated(), special: self.special.map(|special| -special) }
    }

    /// Whether a number with no sign starts here.
    pub fn starts(mut cursor: Cursor<'_>) -> bool {
        cursor.eat(&['.']) && cursor.sees_digit() || cursor.sees_digit() || cursor.take(vulgar_fraction).is_some()
    }

    pub fn read(cursor: &mut Cursor<'_>, setting: Setting) -> Result<Self, ParseError> {
        let is_negative = cursor.eat_sign();
        cursor.skip_spaces();
        let number = Self::read_unsigned(cursor, setting)?;
        Ok(if is_negative { number.negated() } else { number })
    }

    pub fn read_unsigned(cursor: &mut Cursor<'_>, setting: Setting) -> Result<Self, ParseError> {
        let start = cursor.at;
        if let Some(special) = special(cursor, setting) {
            return Ok(Self { exact: Real::ZERO, special: Some(special) });
        }
        if let Some((whole, above, below)) = cursor.attempt(fraction) {
            if whole.is_none() && may_be_two_values(above, below) {
                return Err(cursor.error(cursor.since(start), Cause::TwoValues));
            }
            let is_sound =
                (whole.is_none() || above < below) && ![whole.unwrap_or(0), above, below].contains(&u64::MAX);
            let above = Real::whole(u128::from(whole.unwrap_or(0)) * u128::from(below) + u128::from(above));
            let exact = above.over(&Real::whole(below.into())).filter(|_| is_sound);
            return exact.map(Self::finite).ok_or_else(|| cursor.error(cursor.since(start), Cause::BadFraction));
        }
        let (digits, power) = match cursor.attempt(power_of_ten) {
            Some(power) => (Real::ONE, Some(power)),
            None => (digits::read(cursor, setting)?, cursor.attempt(e_notation).or_else(|| cursor.attempt(times_ten))),
        };
        let power = i32::try_from(power.unwrap_or(0))
            .ok()
            .filter(|power| power.unsigned_abs() <= limits::POWER_OF_TEN.unsigned_abs())
            .ok_or_else(|| cursor.error(cursor.since(start), Cause::PowerOfTen))?;
        // An `e` with nothing after it is an exponent cut short, and no elementary charge or erlang.
        let mut ahead = *cursor;
        if ahead.eat(&['e', 'E']) && !ahead.sees(|c| is_wordy(c) || matches!(c, '/' | '·' | '*')) {
            ahead.eat_sign();
            return Err(ahead.expected("the digits of an exponent"));
        }
        Ok(Self::finite(digits.times_ten_to(power)))
    }
}

fn special(cursor: &mut Cursor<'_>, setting: Setting) -> Option<f64> {
    for (word, value) in [("infinity", f64::INFINITY), ("inf", f64::INFINITY), ("∞", f64::INFINITY), ("nan", f64::NAN)]
    {
        // A unit that takes no space follows at once, and so does the `i` of a complex number.
        let rest = crate::cursor::strip_any_case(cursor.rest(), word);
        if rest.is_some_and(|rest| setting == Setting::InList || !rest.starts_with(|c: char| c.is_ascii_alphabetic())) {
            cursor.at += word.len();
            return Some(value);
        }
    }
    None
}

fn vulgar_fraction(c: char) -> Option<(u64, u64)> {
    VULGAR_FRACTIONS.iter().find(|(known, ..)| *known == c).map(|&(_, above, below)| (above, below))
}

/// `3/4` or `¾`, after a whole number or not.
fn fraction(cursor: &mut Cursor<'_>) -> Option<(Option<u64>, u64, u64)> {
    let simple = |cursor: &mut Cursor<'_>| {
        cursor.take(vulgar_fraction).or_else(|| {
            let above = cursor.take_digits()?;
            cursor.eat(&['/']).then_some(())?;
            Some((above, cursor.take_digits()?))
        })
    };
    if let Some((above, below)) = cursor.attempt(simple) {
        return Some((None, above, below));
    }
    let whole = cursor.take_digits()?;
    let _ = cursor.skip_spaces() || cursor.eat(&['-']);
    let (above, below) = simple(cursor)?;
    Some((Some(whole), above, below))
}

/// Whether it is as likely a pair, like `120/80 mmHg` and `50/60 Hz`, as a fraction like `15/16` or `25/100`.
fn may_be_two_values(above: u64, below: u64) -> bool {
    let is_round = || below.is_power_of_two() || 10_u64.pow(below.ilog10()) == below;
    above >= 10 && below >= 10 && !(above < below && is_round())
}

fn signed(is_negative: bool, magnitude: u64) -> i64 {
    let magnitude = i64::try_from(magnitude).unwrap_or(i64::MAX);
    if is_negative { -magnitude } else { magnitude }
}

pub(crate) fn signed_digits(cursor: &mut Cursor<'_>) -> Option<i64> {
    Some(signed(cursor.eat_sign(), cursor.take_digits()?))
}

pub(crate) fn signed_superscripts(cursor: &mut Cursor<'_>) -> Option<i64> {
    let is_negative = !cursor.eat(&['⁺']) && (cursor.eat(&['⁻', '¯']) || cursor.eat(&MINUS_SIGNS));
    Some(signed(is_negative, cursor.take_whole(superscript)?))
}

/// `^` or `**`.
pub(crate) fn caret(cursor: &mut Cursor<'_>) -> Option<()> {
    (cursor.eat(&['^']) || cursor.eat(&['*']) && cursor.eat(&['*'])).then_some(())
}

fn e_notation(cursor: &mut Cursor<'_>) -> Option<i64> {
    cursor.eat(&['e', 'E']).then_some(())?;
    signed_digits(cursor)
}

/// `×10³`, `x 10^3` and the like.
fn times_ten(cursor: &mut Cursor<'_>) -> Option<i64> {
    cursor.skip_spaces();
    cursor.eat(&['·', 'x', 'X', '*']).then_some(())?;
    cursor.skip_spaces();
    power_of_ten(cursor)
}

fn power_of_ten(cursor: &mut Cursor<'_>) -> Option<i64> {
    (cursor.eat(&['1']) && cursor.eat(&['0'])).then_some(())?;
    cursor.attempt(signed_superscripts).or_else(|| {
        caret(cursor)?;
        let is_bracketed = cursor.eat(&['(']);
        signed_digits(cursor).filter(|_| !is_bracketed || cursor.eat(&[')']))
    })
}
