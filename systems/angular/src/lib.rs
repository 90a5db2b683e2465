//! Angle as a dimension of its own.
//!
//! In the SI an angle is a ratio of lengths, so its radian equals one. The radian here is a base unit, and
//! converts to no plain number. This crate is the module `angular` of quantkind.
#![no_std]

include!("generated/angular.rs");
