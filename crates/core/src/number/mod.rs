//! The primitive numbers, and how they change from one unit to another.

use core::cmp::Ordering;

use crate::engine::list::List;
use crate::engine::logic::Bool;

/// A primitive number.
pub trait Number: Copy {
    /// Whether it is an integer.
    #[doc(hidden)]
    type IsInteger: Bool;

    /// The number in `To` for this number in `From`.
    #[doc(hidden)]
    #[must_use]
    fn rescale<From: List, To: List>(self) -> Self;

    /// How this number in `Left` compares with `other` in `Right`.
    #[doc(hidden)]
    fn compare<Left: List, Right: List>(self, other: Self) -> Option<Ordering>;
}
