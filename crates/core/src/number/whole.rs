//! Stops the build when an integer type cannot hold the factor or the offset of a lossless conversion.
//!
//! Types can tell whether a factor is whole, but not how large it is, so this waits for constant evaluation.

use core::marker::PhantomData;

use quantkind_base::{Product, UnitRef};

use super::change::{Change, Scales};
use super::int::Int;
use super::integer_plan::{Line, Range};

pub(super) struct Whole<C, T>(PhantomData<(C, T)>);

impl<C: Change, T: Int> Whole<C, T> {
    /// The change, with a denominator of one and terms that `T` holds.
    pub(super) const LINE: Line = match Line::new(&C::SCALES) {
        Some(line @ Line { num, offset, den: 1 })
            if num <= T::RANGE.max() && offset.unsigned_abs() <= T::RANGE.max() =>
        {
            line
        }
        _ => panic!("{}", refusal(&C::SCALES, T::RANGE, T::NAME).as_str()),
    };
}

const fn refusal(scales: &Scales, range: Range, int: &str) -> Message {
    let holds_factor = matches!(scales.ratio(), Some((num, 1)) if num <= range.max());
    let mut message = Message { bytes: [0; 400], len: 0 };
    message.push("`");
    message.push(int);
    message.push(if holds_factor { "` cannot hold the offset from " } else { "` cannot hold the factor from " });
    message.push_unit(scales.from);
    message.push(" to ");
    message.push_unit(scales.to);
    message.push(if holds_factor { ": use a finer unit, " } else { ": use " });
    message.push("a wider type, `.checked_to` or `.round_to`");
    message
}

/// Text built in a constant. Pieces that do not fit are left out.
struct Message {
    bytes: [u8; 400],
    len: usize,
}

impl Message {
    const fn push(&mut self, text: &str) {
        if let Some((room, _)) = self.bytes.split_at_mut(self.len).1.split_at_mut_checked(text.len()) {
            room.copy_from_slice(text.as_bytes());
            self.len += text.len();
        }
    }

    const fn push_number(&mut self, number: i32) {
        if number < 0 {
            self.push("-");
        }
        if number.abs() > 9 {
            self.push_number(number.abs() / 10);
        }
        self.push("0123456789".split_at(number.unsigned_abs() as usize % 10).1.split_at(1).0);
    }

    const fn push_unit(&mut self, mut units: &Product<UnitRef>) {
        self.push(if matches!(units, Product::Empty) { "`one" } else { "`" });
        while let Product::Factor(factor, exponent, rest) = units {
            if let Some(prefix) = factor.prefix {
                self.push(prefix.symbol);
            }
            self.push(factor.unit.symbol);
            if exponent.num != 1 || exponent.den != 1 {
                self.push("^");
                self.push_number(exponent.num);
            }
            if exponent.den != 1 {
                self.push("/");
                self.push_number(exponent.den);
            }
            self.push(if matches!(rest, Product::Empty) { "" } else { "·" });
            units = rest;
        }
        self.push("`");
    }

    const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}
