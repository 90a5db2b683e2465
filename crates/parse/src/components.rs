//! Reading a value with several components and one unit, such as `[1, 2, 3] m` or `(3+4i) Ω`.

use crate::cursor::{Cursor, MINUS_SIGNS, Span};
use crate::error::{Cause, ParseError};
use crate::goal::Goal;
use crate::number::{Number, Setting};
use crate::target::{Role, Target};
use crate::unit::Unit;
use crate::value::Value;
use crate::words::Vocabulary;
use crate::written::{Written, read_unit_after};

/// The bracketed part of the text, which the representation reads piece by piece.
pub struct Components<'a> {
    cursor: Cursor<'a>,
    whole: Cursor<'a>,
    target: &'a Target,
    goal: &'a Goal<'a>,
    unit: Unit,
    unit_span: Span,
    /// The origin after `from`.
    named: Option<Role>,
}

impl Target {
    /// Reads the unit after the brackets that `text` starts with, and has `read` take what is in them.
    pub fn read_components<T>(
        &self,
        text: &str,
        vocabulary: &Vocabulary,
        read: impl FnOnce(&mut Components<'_>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let whole = Cursor::new(text)?;
        let (measure, named) = self.split_origin(whole)?;
        let end = closing_bracket(measure)?;
        self.with_goal(whole, vocabulary, |goal| {
            let (unit, unit_span) =
                read_unit_after(Span { start: whole.at, end }, Cursor { at: end, ..measure }, goal)?;
            let cursor = Cursor { text: &whole.text[..end], ..whole };
            let mut components = Components { cursor, whole, target: self, goal, unit, unit_span, named };
            let value = read(&mut components)?;
            if components.cursor.is_at_end() { Ok(value) } else { Err(components.cursor.expected("a unit")) }
        })
    }
}

/// Whether text starts with a bracket, or is a complex number with no unit for brackets to set it off from.
#[must_use]
pub fn has_components(text: &str) -> bool {
    Cursor::new(text).is_ok_and(|cursor| cursor.sees(|c| matches!(c, '[' | '(')) || is_bare_complex(cursor))
}

fn is_bare_complex(cursor: Cursor<'_>) -> bool {
    let Some(before) = cursor.rest().strip_suffix(['i', 'j']) else { return false };
    before.ends_with(|c: char| c.is_ascii_digit()) || before.ends_with("inf") || before.ends_with("NaN")
}

fn closing_bracket(cursor: Cursor<'_>) -> Result<usize, ParseError> {
    if !cursor.sees(|c| matches!(c, '[' | '(')) {
        if is_bare_complex(cursor) {
            return Ok(cursor.text.len());
        }
        return Err(cursor.expected("components in brackets"));
    }
    let mut depth = 0_usize;
    let closes = |byte: u8| {
        depth = depth + usize::from(matches!(byte, b'[' | b'(')) - usize::from(matches!(byte, b']' | b')'));
        depth == 0
    };
    let offset =
        cursor.rest().bytes().position(closes).ok_or_else(|| cursor.error(cursor.to_end(), Cause::Unclosed))?;
    Ok(cursor.at + offset + 1)
}

impl Components<'_> {
    /// Reads `[a, b, c]` or `(a, b, c)` with one call of `item` for each index below `len`.
    pub fn list(
        &mut self,
        len: usize,
        item: &mut dyn FnMut(&mut Self, usize) -> Result<(), ParseError>,
    ) -> Result<(), ParseError> {
        self.mark(&['[', '('], "`[`")?;
        for index in 0..len {
            if index > 0 {
                self.mark(&[','], "`,` and another component")?;
            }
            item(self, index)?;
        }
        self.mark(&[']', ')'], "`]` after the last component")
    }

    /// Reads `3+4i` or `3-4j`, in brackets or not.
    pub fn complex(&mut self) -> Result<[Value; 2], ParseError> {
        self.cursor.skip_spaces();
        let is_bracketed = self.cursor.eat(&['(']);
        let real = self.number()?;
        self.cursor.skip_spaces();
        if !self.cursor.sees(|c| c == '+' || MINUS_SIGNS.contains(&c)) {
            return Err(self.cursor.expected("an imaginary part such as `+4i`"));
        }
        let imaginary = self.number()?;
        self.mark(&['i', 'j'], "`i`")?;
        if is_bracketed {
            self.mark(&[')'], "`)`")?;
        }
        Ok([real, imaginary])
    }

    /// Reads one number, and converts it to the target's unit.
    pub fn number(&mut self) -> Result<Value, ParseError> {
        self.cursor.skip_spaces();
        let number = Number::read(&mut self.cursor, Setting::InList)?;
        self.target.convert(
            &Written { number, unit: self.unit, unit_span: self.unit_span },
            self.named,
            self.whole,
            self.goal,
        )
    }

    fn mark(&mut self, marks: &[char], name: &'static str) -> Result<(), ParseError> {
        self.cursor.skip_spaces();
        if self.cursor.eat(marks) { Ok(()) } else { Err(self.cursor.expected(name)) }
    }
}
