//! Printing, parsing, run-time quantities and serde.

mod any_quantity;
mod composites;
mod errors;
mod jargon;
mod parsing;
mod points;
mod printing;
mod properties;
mod serde_forms;
mod spellings;
mod user_systems;

use std::str::FromStr;

use quantkind::{ParseError, Quantity, isq, si};

type Length<R = f64> = Quantity<isq::Length, si::Metre, R>;

#[track_caller]
fn read<T: FromStr<Err = ParseError>>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
fn refusal<T: FromStr<Err = ParseError>>(text: &str) -> ParseError {
    text.parse::<T>().err().unwrap_or_else(|| panic!("{text} was read"))
}
