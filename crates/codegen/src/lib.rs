//! Turns definitions of quantities and units into Rust. Part of quantkind.
