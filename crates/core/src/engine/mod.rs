//! The type-level algebra behind the rules.
