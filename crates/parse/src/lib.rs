//! Reads quantities from text. Part of quantkind.
