//! The right side of `*` and `/`.
//!
//! Each operator has one implementation for every right side, so that a refusal reaches its own message.

use crate::character::RealScalar;
use crate::engine::list::{DivInto, List, MulInto};
use crate::engine::size::UnitKind;
use crate::engine::term::Term;
use crate::{Quantity, Representation, Scalar, UnitValue};

/// The right side of a quantity's `*` or `/`: a number, a unit or another quantity.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be multiplied or divided by `{Self}`",
    label = "not a scalar number, a unit or a quantity",
    note = "make a vector a quantity first, as in `isq::Displacement::new(vector, m)`. In generic code, bound the number by `quantkind::Float`"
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
