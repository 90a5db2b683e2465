//! What the generator refuses, so that neither it nor the compiler runs out of room. `docs/dsl.md` lists these.

/// Levels in a tree of quantities or of origins. The compiler recurses on each.
pub const TREE_DEPTH: usize = 24;
/// Entries in one type-level list. The engine recurses on each.
pub const LIST_LENGTH: usize = 32;
/// The numerator and denominator of an exponent written on a quantity or a unit.
pub const WRITTEN_EXPONENT: i32 = 31;
/// The numerator and denominator of any other exponent: one on a number, or one that definitions add up to.
pub const EXPONENT: i32 = 1024;
/// Significant digits in a factor. Any such number fits in a `u128`.
pub const FACTOR_DIGITS: usize = 38;
/// Digits in a named number, written out with no exponent.
pub const NUMBER_DIGITS: usize = 100;
/// Brackets within brackets.
pub const NESTING: usize = 32;
/// Tokens in one attribute, which syn may parse by recursing on each.
pub const ATTRIBUTE_TOKENS: usize = 200;
