//! A place in the text, and the classes of characters.

use quantkind_base::text::SUPERSCRIPTS;

use crate::error::{Cause, ParseError};

pub(crate) const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '‑'];

/// The usual form of a character that Unicode, keyboards or word processors give in several.
pub(crate) fn fold(c: char) -> char {
    match c {
        '!'..='~' => c,
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => '\u{c5}',
        '\u{212a}' => 'K',
        '\u{2206}' => '\u{394}',
        'º' | '˚' => '°',
        '’' | '‘' | '´' => '\'',
        '”' | '“' => '"',
        '⋅' | '∙' | '•' | '×' => '·',
        '∕' | '⁄' | '÷' => '/',
        '％' => '%',
        _ if is_space(c) => ' ',
        _ => c,
    }
}

/// Spaces of every width, with the invisible marks that copied text carries.
pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// Whether a character continues a word: a letter, an underscore, a combining mark or a subscript.
pub(crate) fn is_wordy(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '_' | '\u{300}'..='\u{36f}' | '₀'..='₉')
}

pub(crate) fn superscript(c: char) -> Option<u32> {
    SUPERSCRIPTS.into_iter().zip(0..).find(|&(known, _)| known == c).map(|(_, n)| n)
}

/// Strips a prefix without regard to ASCII case.
pub(crate) fn strip_any_case<'text>(text: &'text str, prefix: &str) -> Option<&'text str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// A range of bytes in the text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

/// The text and a place in it. Copy it to look ahead.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'text> {
    pub text: &'text str,
    pub at: usize,
}

impl<'text> Cursor<'text> {
    /// The start of the text without its surrounding spaces, if it is within the limit.
    pub fn new(text: &'text str) -> Result<Self, ParseError> {
        if text.len() > crate::limits::LENGTH {
            return Err(ParseError::new(text, Span { start: 0, end: text.len() }, Cause::TooLong));
        }
        let mut cursor = Self { text: text.trim_end_matches(is_space), at: 0 };
        cursor.skip_spaces();
        Ok(cursor)
    }

    pub fn rest(self) -> &'text str {
        &self.text[self.at..]
    }

    pub fn is_at_end(self) -> bool {
        self.at == self.text.len()
    }

    pub fn peek(self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn sees(self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    pub fn sees_digit(self) -> bool {
        self.sees(|c| c.is_ascii_digit())
    }

    /// Takes the next character if `read` makes something of it.
    pub fn take<T>(&mut self, read: impl Fn(char) -> Option<T>) -> Option<T> {
        let c = self.peek()?;
        let value = read(c)?;
        self.at += c.len_utf8();
        Some(value)
    }

    /// Takes the next character if its usual form is one of these.
    pub fn eat(&mut self, wanted: &[char]) -> bool {
        self.take(|c| wanted.contains(&fold(c)).then_some(())).is_some()
    }

    /// Takes a whole word, in any case.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let is_there = strip_any_case(self.rest(), word).is_some_and(|rest| !rest.starts_with(is_wordy));
        self.at += if is_there { word.len() } else { 0 };
        is_there
    }

    /// Takes a sign, if there is one, and tells whether it is a minus.
    pub fn eat_sign(&mut self) -> bool {
        !self.eat(&['+']) && self.eat(&MINUS_SIGNS)
    }

    /// Takes a run of digits, as `digit` reads them. The value saturates.
    pub fn take_whole(&mut self, digit: impl Fn(char) -> Option<u32>) -> Option<u64> {
        let mut value = u64::from(self.take(&digit)?);
        while let Some(next) = self.take(&digit) {
            value = value.saturating_mul(10).saturating_add(next.into());
        }
        Some(value)
    }

    pub fn take_digits(&mut self) -> Option<u64> {
        self.take_whole(|c| c.to_digit(10))
    }

    pub fn skip_spaces(&mut self) -> bool {
        let start = self.at;
        self.at = self.text.len() - self.rest().trim_start_matches(is_space).len();
        self.at > start
    }

    /// Runs `read`, and stays put unless it gives something.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let value = read(&mut ahead)?;
        *self = ahead;
        Some(value)
    }

    pub fn since(self, start: usize) -> Span {
        Span { start, end: self.at }
    }

    pub fn to_end(self) -> Span {
        Span { start: self.at, end: self.text.len() }
    }

    pub fn error(self, span: Span, cause: Cause) -> ParseError {
        ParseError::new(self.text, span, cause)
    }

    /// An error about what comes next.
    pub fn expected(self, what: &'static str) -> ParseError {
        self.error(self.to_end(), Cause::Expected(what))
    }
}
