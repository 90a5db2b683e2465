//! Exact arithmetic on the sizes of units.
