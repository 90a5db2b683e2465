//! Printing, parsing and serde.

mod auto_prefix;
mod display;
mod layout;

pub use auto_prefix::AutoPrefix;
