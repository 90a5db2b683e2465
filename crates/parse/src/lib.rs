//! Reads quantities from text, over plain descriptions of units and without allocating.
//!
//! It is an implementation detail of `quantkind`, with no stable API of its own. Text passes through these stages:
//!
//! 1. `number` reads the number, exactly.
//! 2. `expression` reads the unit's grammar, or `sum` the parts of `5 ft 3 in`, and `words` gives each word's meanings.
//! 3. `choose` picks the meanings that suit the `goal`, which asks `kinds` whether a unit is valid for a quantity.
//! 4. `value` converts, and rounds once.
//!
//! `short` skips all that for a plain decimal and a plain symbol.
#![no_std]
#![allow(clippy::large_types_passed_by_value, reason = "constructors take what they keep")]
#![allow(clippy::missing_errors_doc, reason = "every error is a `ParseError` that says why the text was refused")]

mod bounded;
mod choose;
mod components;
mod cursor;
mod dynamic;
mod error;
mod expression;
#[allow(clippy::unreadable_literal, reason = "the keys are not for reading")]
mod generated {
    include!("generated/table.rs");
}
mod goal;
mod jargon;
mod kinds;
pub mod limits;
mod number;
mod short;
mod snippet;
mod stored;
mod sum;
mod target;
#[cfg(test)]
mod tests;
mod unit;
mod value;
mod words;
mod written;

pub use components::{Components, has_components};
pub use dynamic::Dynamic;
pub use error::{ParseError, ParseErrorKind};
pub use target::{Role, Tables, Target};
pub use value::{NumberType, Value};
pub use words::Vocabulary;
