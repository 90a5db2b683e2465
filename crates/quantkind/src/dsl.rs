//! The `quantity_system!` macro.

pub mod private {}
