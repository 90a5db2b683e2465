//! The International System of Units. Part of quantkind.
