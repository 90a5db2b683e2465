//! The type-level algebra behind the rules.
//!
//! Every operation is a generic associated type with no where-clause of its own, so it is total: it
//! applies to any operand of the right sort, generic or not, and never fails. The rules compute an
//! [`outcome`] with these operations, and only then demand that it be a good one.
//!
//! From the bottom up: [`logic`], [`key`], [`integer`] and [`exponent`] are plain values. A [`list`]
//! is a canonical product of atoms, and a [`term`] is a list that may stand for any quantity of its
//! kind. [`definition`] is what the generator implements. [`facts`], [`tree`], [`marks`], [`verdict`]
//! and [`common`] are the rules between quantities, [`size`] those between units, and [`character`]
//! and [`parts`] those between a quantity and its representation.

pub mod character;
pub mod common;
pub mod definition;
pub mod exponent;
pub mod facts;
pub mod integer;
pub mod key;
pub mod list;
pub mod logic;
pub mod marks;
pub mod outcome;
pub mod parts;
pub mod size;
mod small_integers;
pub mod term;
pub mod tree;
pub mod verdict;
