//! The quantities and units of information (IEC 80000-13), the binary prefixes, and the var.
//!
//! Short forms like `KiB` are in [`symbols`]. This crate is the module `iec` of quantkind.
#![no_std]

include!("generated/iec.rs");
