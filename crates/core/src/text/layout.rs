//! Laying out a number and its unit under the options of a format string.
//!
//! Precision, sign and zeros go to the number; width, fill and alignment to the whole. Nothing here is generic, so
//! each quantity type adds only a call.

use core::fmt::{Alignment, Formatter, Result, Write, from_fn};

pub(super) type WriteNumber<'a> = &'a dyn Fn(&mut Formatter<'_>) -> Result;
pub(super) type WriteSuffix<'a> = &'a dyn Fn(&mut dyn Write) -> Result;

/// Writes a number, and the unit with its leading space that `suffix` writes.
pub(super) fn lay_out(f: &mut Formatter<'_>, number: WriteNumber<'_>, suffix: WriteSuffix<'_>) -> Result {
    let (has_plus, precision) = (f.sign_plus(), f.precision());
    let number = from_fn(number);
    let write_number = |out: &mut dyn Write, width: usize| match (has_plus, precision) {
        (false, None) if width == 0 => write!(out, "{number}"),
        (false, None) => write!(out, "{number:0width$}"),
        (true, None) => write!(out, "{number:+0width$}"),
        (false, Some(precision)) => write!(out, "{number:0width$.precision$}"),
        (true, Some(precision)) => write!(out, "{number:+0width$.precision$}"),
    };
    let (mut digits, mut unit) = (Draft::new(), Draft::new());
    write_number(&mut digits, 0)?;
    suffix(&mut unit)?;

    let is_list = digits.first.is_some_and(|first| matches!(first, '[' | '(') || first.is_whitespace());
    let brackets = if digits.is_sum && !is_list && unit.chars > 0 { ["(", ")"] } else { ["", ""] };
    let mut room = f.width().unwrap_or(0).saturating_sub(digits.chars + 2 * brackets[0].len() + unit.chars);
    let takes_zeros = !digits.is_sum && digits.last.is_some_and(|last| last.is_ascii_digit());
    let zeros = if f.sign_aware_zero_pad() && takes_zeros { core::mem::take(&mut room) } else { 0 };
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => room / 2,
        Some(Alignment::Right) | None => room,
    };

    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(brackets[0])?;
    match digits.text() {
        Some(text) if zeros == 0 => f.write_str(text)?,
        _ => write_number(f, if zeros == 0 { 0 } else { digits.chars + zeros })?,
    }
    f.write_str(brackets[1])?;
    match unit.text() {
        Some(text) => f.write_str(text)?,
        None => suffix(f)?,
    }
    (before..room).try_for_each(|_| f.write_char(fill))
}

/// Measures text, and keeps it if it is short so that it need not be formatted twice.
pub(super) struct Draft {
    bytes: [u8; 48],
    len: usize,
    chars: usize,
    first: Option<char>,
    last: Option<char>,
    /// Whether it has terms, as `3+4i` has, that a unit after it would not clearly cover.
    is_sum: bool,
    /// How many brackets are open. A sign within them makes no sum.
    depth: usize,
}

impl Draft {
    pub const fn new() -> Self {
        Self { bytes: [0; 48], len: 0, chars: 0, first: None, last: None, is_sum: false, depth: 0 }
    }

    pub fn text(&self) -> Option<&str> {
        core::str::from_utf8(self.bytes.get(..self.len)?).ok()
    }
}

impl Write for Draft {
    fn write_str(&mut self, text: &str) -> Result {
        if let Some(room) = self.bytes.get_mut(self.len..self.len + text.len()) {
            room.copy_from_slice(text.as_bytes());
        }
        self.len += text.len();
        for c in text.chars() {
            match c {
                '(' | '[' | '{' => self.depth += 1,
                ')' | ']' | '}' => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
            self.is_sum |=
                self.depth == 0 && matches!(c, '+' | '-' | '±') && !matches!(self.last, None | Some('e' | 'E'));
            (self.first, self.last, self.chars) = (self.first.or(Some(c)), Some(c), self.chars + 1);
        }
        Ok(())
    }
}
