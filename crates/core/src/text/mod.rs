//! Printing, parsing and serde.

mod auto_prefix;
#[cfg(feature = "serde")]
pub mod bare_number;
mod display;
mod layout;
#[cfg(feature = "parse")]
mod parse;
#[cfg(feature = "serde")]
mod serde;

pub use auto_prefix::AutoPrefix;
#[cfg(feature = "parse")]
pub use parse::{AnyQuantity, FromText, ParseError, ParseErrorKind, Parser};
