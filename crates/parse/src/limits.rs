//! The limits on input. They bound the parser's time and stack, and `docs/text.md` states them.

/// Bytes of text. A printed tensor of the longest `f64` values fits.
pub const LENGTH: usize = 4096;
/// Brackets within brackets.
pub const NESTING: usize = 16;
/// The numerator and the denominator of a unit's exponent.
pub const EXPONENT: i32 = 99;
/// The power of ten written in a number.
pub const POWER_OF_TEN: i32 = 9999;
/// Words in a unit.
pub const WORDS: usize = 32;
/// Meanings of those words, in all.
pub const MEANINGS: usize = 96;
/// Parts of a sum such as `5 ft 3 in`.
pub const PARTS: usize = 8;
/// Different factors of a unit.
pub const FACTORS: usize = 16;
/// Ways to read a unit in which several words each have more than one meaning.
pub const COMBINATIONS: usize = 4096;
