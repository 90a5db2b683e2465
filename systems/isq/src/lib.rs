//! The International System of Quantities (ISO 80000): what is measured, whatever the unit.
//!
//! Each quantity is a type, such as [`Height`], and a function that names a value as one, such as [`height()`].
//! This crate is the module `isq` of quantkind.
#![no_std]

include!("generated/isq.rs");
