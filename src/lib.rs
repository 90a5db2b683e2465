//! Holds the tests and examples of quantkind. The library itself is in `crates/quantkind`.
