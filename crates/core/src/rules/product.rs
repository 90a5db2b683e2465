//! The rules of `*` and `/`.
//!
//! Each operator has one implementation for every right side, so that a refusal reaches its own
//! message. `*` needs one operand whose representation is a scalar, and `/` such a divisor.

use core::ops::{Div, Mul};

use crate::character::{ComplexScalar, ComplexTensor, ComplexVector, RealScalar, RealTensor, RealVector};
use crate::engine::list::{DivInto, List, MulInto};
use crate::engine::size::UnitKind;
use crate::engine::term::Term;
use crate::{Quantity, Representation, Scalar, UnitValue};

/// The right side of a quantity's `*` or `/`: a number, a unit or another quantity.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be multiplied or divided by `{Self}`",
    label = "not a scalar number, a unit or a quantity",
    note = "make a vector a quantity first, as in `isq::Displacement::new(vector, m)`"
)]
pub trait Multiplier {
    #[doc(hidden)]
    type Rep;
    #[doc(hidden)]
    type Character;
    #[doc(hidden)]
    type SpecTimes<Left: Term>: Term;
    #[doc(hidden)]
    type SpecPer<Left: Term>: Term;
    #[doc(hidden)]
    type UnitTimes<Left: List>: List;
    #[doc(hidden)]
    type UnitPer<Left: List>: List;

    #[doc(hidden)]
    fn into_factor(self) -> Self::Rep;
}

#[diagnostic::do_not_recommend]
impl<S: Term, U: List, R: Representation> Multiplier for Quantity<S, U, R> {
    type Rep = R;
    type Character = R::Character;
    type SpecTimes<Left: Term> = Left::Times<S>;
    type SpecPer<Left: Term> = Left::Per<S>;
    type UnitTimes<Left: List> = MulInto<U, Left>;
    type UnitPer<Left: List> = DivInto<U, Left>;

    #[inline(always)]
    fn into_factor(self) -> R {
        self.value
    }
}

#[diagnostic::do_not_recommend]
impl<N: Scalar> Multiplier for N {
    type Rep = N;
    type Character = RealScalar;
    type SpecTimes<Left: Term> = Left;
    type SpecPer<Left: Term> = Left;
    type UnitTimes<Left: List> = Left;
    type UnitPer<Left: List> = Left;

    #[inline(always)]
    fn into_factor(self) -> N {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<U: List> Multiplier for UnitValue<U> {
    type Rep = ();
    type Character = NoNumber;
    type SpecTimes<Left: Term> = Left::Times<UnitKind<U>>;
    type SpecPer<Left: Term> = Left::Per<UnitKind<U>>;
    type UnitTimes<Left: List> = MulInto<U, Left>;
    type UnitPer<Left: List> = DivInto<U, Left>;

    #[inline(always)]
    fn into_factor(self) {}
}

/// The character of a unit as a factor: it leaves the number alone.
pub enum NoNumber {}

/// A `Left` can be multiplied by a `Right`, whose character is `Self`.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Left}` cannot be multiplied by a `{Right}`",
    label = "different number types",
    note = "write both numbers alike (`2.0 * m`, not `2 * m`), or change one with `.into_rep()`, `.try_rep()` or `.as_rep()`"
)]
pub trait Multiplies<Left, Right> {
    /// The representation of the product.
    type Product;

    #[doc(hidden)]
    fn multiply(left: Left, right: Right) -> Self::Product;
}

/// A `Left` can be divided by a `Right`, whose character is `Self`.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Left}` cannot be divided by a `{Right}`",
    label = "different number types",
    note = "write both numbers alike (`2.0 * m`, not `2 * m`), or change one with `.into_rep()`, `.try_rep()` or `.as_rep()`"
)]
pub trait Divides<Left, Right> {
    /// The representation of the quotient.
    type Quotient;

    #[doc(hidden)]
    fn divide(left: Left, right: Right) -> Self::Quotient;
}

macro_rules! by_scalars {
    ($($rule:ident::$method:ident -> $result:ident by $op:ident::$apply:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Left> $rule<Left, ()> for NoNumber {
            type $result = Left;

            #[inline(always)]
            fn $method(left: Left, (): ()) -> Left {
                left
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Left: $op<Right, Output = Left>, Right> $rule<Left, Right> for RealScalar {
            type $result = Left;

            #[inline(always)]
            fn $method(left: Left, right: Right) -> Left {
                left.$apply(right)
            }
        }

        #[diagnostic::do_not_recommend]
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
    Multiplies::multiply -> Product by Mul::mul;
    Divides::divide -> Quotient by Div::div;
}

/// `Self` is a scalar that can scale a vector or a tensor.
#[diagnostic::on_unimplemented(
    message = "`*` cannot multiply a `{Self}` by a `{Directed}`",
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
impl<N: Scalar, Directed: Mul<N>> ScalesVector<Directed> for N {
    type Scaled = Directed::Output;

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
pub trait Divisor {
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
