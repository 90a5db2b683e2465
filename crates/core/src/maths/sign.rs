//! Signs, and the classes of floats.

use core::cmp::Ordering;
use core::num::FpCategory;

use num_traits::float::TotalOrder;
use num_traits::{PrimInt, Signed};

use super::rules::IsFloat;
use crate::{Point, Quantity};

/// A number with a sign: a float or a signed integer. The compiler infers which `Family` it is of.
///
/// No trait of `num_traits` covers both, and this way code that is generic over either needs no further bound.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Self}` has no sign",
    label = "not a float or a signed integer",
    note = "the size of a vector is `.norm()`, and that of a complex quantity `.modulus()`"
)]
pub trait HasSign<Family> {
    #[doc(hidden)]
    #[must_use]
    fn magnitude(self) -> Self;
    #[doc(hidden)]
    #[must_use]
    fn sign(self) -> Self;
}

/// The family of floats.
pub enum Floats {}
/// The family of signed integers.
pub enum SignedIntegers {}

#[diagnostic::do_not_recommend]
impl<R: IsFloat> HasSign<Floats> for R {
    #[inline(always)]
    fn magnitude(self) -> R {
        self.abs()
    }

    #[inline(always)]
    fn sign(self) -> R {
        self.signum()
    }
}

#[diagnostic::do_not_recommend]
impl<R: PrimInt + Signed> HasSign<SignedIntegers> for R {
    #[inline(always)]
    fn magnitude(self) -> R {
        self.abs()
    }

    #[inline(always)]
    fn sign(self) -> R {
        self.signum()
    }
}

macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident -> $answer:ty;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(self) -> $answer
        where
            R: IsFloat,
        {
            self.value.$name()
        }
    )*};
}

impl<S, U, R> Quantity<S, U, R> {
    /// The absolute value.
    #[inline(always)]
    pub fn abs<Family>(self) -> Self
    where
        R: HasSign<Family>,
    {
        Self::from_raw(self.value.magnitude())
    }

    /// The number's own `signum`. It is a bare number, since it is the same in every unit.
    #[inline(always)]
    pub fn signum<Family>(self) -> R
    where
        R: HasSign<Family>,
    {
        self.value.sign()
    }

    questions! {
        /// Whether the number is neither zero, subnormal, infinite nor NaN.
        is_normal -> bool;
        /// Whether the sign bit is clear.
        is_sign_positive -> bool;
        /// Whether the sign bit is set.
        is_sign_negative -> bool;
        /// The category of the number.
        classify -> FpCategory;
    }
}

macro_rules! classes {
    ($($holder:ident<$($param:ident),*>;)*) => {$(
        impl<$($param,)* R> $holder<$($param,)* R> {
            questions! {
                /// Whether the number is NaN.
                is_nan -> bool;
                /// Whether the number is infinite.
                is_infinite -> bool;
                /// Whether the number is neither infinite nor NaN.
                is_finite -> bool;
            }

            /// The total order of IEEE 754, which has a place for NaN: what `sort_by` needs.
            #[inline(always)]
            pub fn total_cmp(&self, other: &Self) -> Ordering
            where
                R: TotalOrder,
            {
                self.value.total_cmp(&other.value)
            }
        }
    )*};
}

classes! {
    Quantity<S, U>;
    Point<S, U, O>;
}
