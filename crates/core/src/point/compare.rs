//! Equality and order, across scales too.

use core::cmp::Ordering;

use super::Point;
use super::plans::ComparesReadings;
use super::rules::MeetsOrigin;
use crate::Quantity;
use crate::rules::{AddsTo, Ordered, SameNumber};

impl<S, U, O, R, RightSpec, RightUnit, RightOrigin, RightRep>
    PartialEq<Point<RightSpec, RightUnit, RightOrigin, RightRep>> for Point<S, U, O, R>
where
    S: AddsTo<RightSpec>,
    O: MeetsOrigin<RightOrigin, Plan: ComparesReadings<U, RightUnit, R>>,
    R: PartialEq,
    RightRep: SameNumber<R>,
{
    #[inline(always)]
    fn eq(&self, right: &Point<RightSpec, RightUnit, RightOrigin, RightRep>) -> bool {
        O::Plan::equal(&self.value, right.value.same_ref())
    }
}

impl<S, U, O, R, RightSpec, RightUnit, RightOrigin, RightRep>
    PartialOrd<Point<RightSpec, RightUnit, RightOrigin, RightRep>> for Point<S, U, O, R>
where
    S: AddsTo<RightSpec>,
    O: MeetsOrigin<RightOrigin, Plan: ComparesReadings<U, RightUnit, R>>,
    R: Ordered,
    RightRep: SameNumber<R>,
{
    #[inline(always)]
    fn partial_cmp(&self, right: &Point<RightSpec, RightUnit, RightOrigin, RightRep>) -> Option<Ordering> {
        O::Plan::order(&self.value, right.value.same_ref())
    }
}

// These exist to be refused.
#[doc(hidden)]
impl<S, U, O, R, RightSpec, RightUnit, RightRep> PartialEq<Quantity<RightSpec, RightUnit, RightRep>>
    for Point<S, U, O, R>
where
    RightUnit: ComparesWithPoint<U>,
{
    fn eq(&self, _: &Quantity<RightSpec, RightUnit, RightRep>) -> bool {
        unreachable!("a refusal is never accepted")
    }
}

#[doc(hidden)]
impl<S, U, O, R, RightSpec, RightUnit, RightRep> PartialOrd<Quantity<RightSpec, RightUnit, RightRep>>
    for Point<S, U, O, R>
where
    RightUnit: ComparesWithPoint<U>,
{
    fn partial_cmp(&self, _: &Quantity<RightSpec, RightUnit, RightRep>) -> Option<Ordering> {
        unreachable!("a refusal is never accepted")
    }
}

/// A quantity in the unit `Self` compares with a point in `Unit`, which none does.
#[diagnostic::on_unimplemented(
    message = "a point in `{Unit}` is a reading on a scale, and does not compare with a quantity in `{Self}`",
    label = "a reading and an amount",
    note = "compare it with `Point::new(value, unit)`, or compare `point.from_zero()` with the quantity"
)]
pub trait ComparesWithPoint<Unit> {}
