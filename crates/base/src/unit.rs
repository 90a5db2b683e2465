//! What is known of units, prefixes and origins at run time.

use crate::{Exponent, Label, SpecInfo};

/// One factor of an exact size.
#[derive(Clone, Copy, Debug)]
pub enum Magnitude {
    /// A prime, or a large cofactor that the generator could not split.
    Whole(u128),
    /// The number π.
    Pi,
    /// A named irrational, which cancels against itself exactly.
    Irrational {
        /// Its identity: its key's hex digits, after a leading 1.
        id: u64,
        /// Its value as a positive decimal, such as `0.6931`, with no exponent or underscores.
        digits: &'static str,
    },
}

/// A named unit without a prefix.
#[derive(Debug)]
pub struct UnitInfo {
    /// Its identity among units: its key's hex digits, after a leading 1.
    pub id: u64,
    /// The name of the system that defines it, such as `si`.
    pub system: &'static str,
    /// Its name as defined, in snake case.
    pub name: &'static str,
    /// Its symbol.
    pub symbol: &'static str,
    /// Its symbol in ASCII.
    pub ascii: &'static str,
    /// Its plural, where `#[unit(plural = "…")]` gives one.
    pub plural: Option<&'static str>,
    /// What `#[unit(spellings(…))]` lists, and the names of its aliases in its own system.
    pub spellings: &'static [&'static str],
    /// Whether a space stands between a number and the symbol.
    pub spaced: bool,
    /// Its size as a multiple of `bases`.
    pub size: &'static [(Magnitude, Exponent)],
    /// The base units that it is made of. That of mass in the SI is the gram.
    pub bases: &'static [(Label, Exponent)],
    /// The product of kinds that it measures; empty for `dimensionless`.
    pub kind: &'static [(&'static SpecInfo, Exponent)],
    /// Its own zero, if it has one.
    pub origin: Option<&'static OriginInfo>,
    /// The prefixes that it customarily takes.
    pub prefixes: &'static [&'static PrefixInfo],
}

/// A prefix.
#[derive(Debug)]
pub struct PrefixInfo {
    /// Its identity among prefixes: its key's hex digits, after a leading 1.
    pub id: u64,
    /// Its name as defined.
    pub name: &'static str,
    /// Its symbol.
    pub symbol: &'static str,
    /// Its symbol in ASCII.
    pub ascii: &'static str,
    /// What it multiplies by.
    pub size: &'static [(Magnitude, Exponent)],
}

/// A named unit with at most one prefix: a factor of a compound unit.
#[derive(Clone, Copy, Debug)]
pub struct UnitRef {
    /// The prefix, if any.
    pub prefix: Option<&'static PrefixInfo>,
    /// The unit.
    pub unit: &'static UnitInfo,
}

/// A named origin.
#[derive(Debug)]
pub struct OriginInfo {
    /// Its identity among origins: its key's hex digits, after a leading 1.
    pub id: u64,
    /// Its name as defined, in snake case.
    pub name: &'static str,
    /// The named origin that it is measured from, if any.
    pub parent: Option<&'static OriginInfo>,
    /// How far it lies from `parent`, or else from the natural zero. An independent origin has none.
    pub offset: Option<Offset>,
}

/// The exact distance from one origin to another.
#[derive(Clone, Copy, Debug)]
pub struct Offset {
    /// -1, 0 or 1.
    pub sign: i8,
    /// The distance as a multiple of base units.
    pub size: &'static [(Magnitude, Exponent)],
}

/// The units of one system, for the parser.
#[derive(Debug)]
pub struct UnitTable {
    /// The system's own units.
    #[doc(hidden)]
    pub units: &'static [&'static UnitInfo],
    /// Its other names for units, such as `kilogram` for `kilo(gram)`.
    #[doc(hidden)]
    pub aliases: &'static [(&'static str, UnitRef)],
    /// The tables of the systems that it extends.
    #[doc(hidden)]
    pub extends: &'static [&'static UnitTable],
}
