//! Which representations multiply and divide.
//!
//! `*` needs one operand whose representation is a scalar, and `/` such a divisor, whatever the
//! representations themselves allow.

use core::ops::{Div, Mul};

use super::multiplier::NoNumber;
use crate::Scalar;
use crate::character::{ComplexScalar, ComplexTensor, ComplexVector, RealScalar, RealTensor, RealVector};

/// A `Left` can be multiplied by a `Right`, whose character is `Self`.
pub trait Multiplies<Left, Right> {
    /// The representation of the product.
    type Product;

    #[doc(hidden)]
    fn multiply(left: Left, right: Right) -> Self::Product;
}

/// A `Left` can be divided by a `Right`, whose character is `Self`.
pub trait Divides<Left, Right> {
    /// The representation of the quotient.
    type Quotient;

    #[doc(hidden)]
    fn divide(left: Left, right: Right) -> Self::Quotient;
}

/// `Self` times a `Right` is a `Self`.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Self}` cannot be multiplied by `{Right}`",
    label = "different number types",
    note = "write both numbers alike (`2.0`, not `2`), or change one with `.into_rep()`, `.try_rep()` or `.as_rep()`. A bare complex factor goes on the left"
)]
pub trait MultipliesBy<Right>: Sized {
    #[doc(hidden)]
    #[must_use]
    fn apply(self, right: Right) -> Self;
}

/// `Self` divided by a `Right` is a `Self`.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Self}` cannot be divided by `{Right}`",
    label = "different number types",
    note = "write both numbers alike (`2.0`, not `2`), or change one with `.into_rep()`, `.try_rep()` or `.as_rep()`"
)]
pub trait DividesBy<Right>: Sized {
    #[doc(hidden)]
    #[must_use]
    fn apply(self, right: Right) -> Self;
}

macro_rules! by_scalars {
    ($($rule:ident::$method:ident -> $result:ident by $named:ident, $op:ident::$apply:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Left: $op<Right, Output = Left>, Right> $named<Right> for Left {
            #[inline(always)]
            fn apply(self, right: Right) -> Left {
                self.$apply(right)
            }
        }

        impl<Left> $rule<Left, ()> for NoNumber {
            type $result = Left;

            #[inline(always)]
            fn $method(left: Left, (): ()) -> Left {
                left
            }
        }

        impl<Left: $named<Right>, Right> $rule<Left, Right> for RealScalar {
            type $result = Left;

            #[inline(always)]
            fn $method(left: Left, right: Right) -> Left {
                left.apply(right)
            }
        }

        impl<Left: $op<Right>, Right> $rule<Left, Right> for ComplexScalar {
            type $result = Left::Output;

            #[inline(always)]
            fn $method(left: Left, right: Right) -> Left::Output {
                left.$apply(right)
            }
        }
    )*};
}

by_scalars! {
    Multiplies::multiply -> Product by MultipliesBy, Mul::mul;
    Divides::divide -> Quotient by DividesBy, Div::div;
}

/// `Self` is a scalar that can scale a vector or a tensor.
#[diagnostic::on_unimplemented(
    message = "`*` cannot multiply `{Self}` by `{Directed}`",
    label = "one side must be a scalar of the other's number type",
    note = "vectors and tensors multiply with `.dot(other)`, `.cross(other)`, `.outer(other)` or `.double_dot(other)`"
)]
pub trait ScalesVector<Directed> {
    /// The representation of the product.
    type Scaled;

    #[doc(hidden)]
    fn scale(self, directed: Directed) -> Self::Scaled;
}

#[diagnostic::do_not_recommend]
impl<N: Scalar, Directed: Mul<N, Output = Scaled>, Scaled> ScalesVector<Directed> for N {
    type Scaled = Scaled;

    #[inline(always)]
    fn scale(self, directed: Directed) -> Self::Scaled {
        directed * self
    }
}

/// Nothing can be divided by a vector or a tensor, so this trait has no implementation.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be divided by the vector or tensor `{Self}`",
    label = "the divisor must be a scalar",
    note = "divide by its `.norm()`, or by one component with `.along(axis)` or `.component(i)`"
)]
pub trait Divisor: crate::engine::outcome::Impossible {
    #[doc(hidden)]
    fn divide<Left>(self, left: Left) -> Left;
}

macro_rules! by_directed {
    ($($character:ty),*) => {$(
        impl<Left: ScalesVector<Right>, Right> Multiplies<Left, Right> for $character {
            type Product = Left::Scaled;

            #[inline(always)]
            fn multiply(left: Left, right: Right) -> Left::Scaled {
                left.scale(right)
            }
        }

        impl<Left, Right: Divisor> Divides<Left, Right> for $character {
            type Quotient = Left;

            fn divide(left: Left, right: Right) -> Left {
                right.divide(left)
            }
        }
    )*};
}

by_directed!(RealVector, ComplexVector, RealTensor, ComplexTensor);
