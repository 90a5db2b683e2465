//! The rules of sums and comparisons.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::conversion::{CheckFactor, rescale};
use super::refusals::{ChangesLeft, LosesDigits, NoFinerUnit, NotPlain};
use crate::engine::common::{Sum, SumOf};
use crate::engine::list::{IsNamed, List, Same};
use crate::engine::logic::{And, Bool, Not, Or, lazy};
use crate::engine::outcome::{Accepted, Fine, Require, Run, Then};
use crate::engine::size::{SameSize, SumUnit};
use crate::engine::term::Term;
use crate::engine::verdict::{IsImplicit, Judge, Verdict};
use crate::number::fit::{Misfit, UnitFit, either};
use crate::{Dimensionless, One, Representation};

/// Quantities of the spec `Self` add to and compare with those of `Right`.
pub trait AddsTo<Right>: Term {
    /// The spec of the sum, which [`Common`](crate::Common) names.
    type Sum: Term;
}

// The check is a trait of its own so that the compiler caches it. It would repeat a where-clause
// that holds the computation itself in every function that uses `Sum`.
impl<Left: HasSumWith<Right>, Right: Term> AddsTo<Right> for Left {
    type Sum = <SumOf<Left, Right> as Sum>::Spec;
}

/// The check behind [`AddsTo`].
pub trait HasSumWith<Right>: Term {}

impl<Left: Term, Right: Term> HasSumWith<Right> for Left where
    <SumOf<Left, Right> as Sum>::Outcome<Right>: Accepted<Left>
{
}

/// A `Right` can be added to the spec `Self` in place.
///
/// It converts implicitly to `Self`, or is an unnamed product that converts explicitly and has a sum with it.
pub trait AddsInPlace<Right> {}

impl<Left: Term, Right: Term> AddsInPlace<Right> for Left where
    Then<<SumOf<Left, Right> as Sum>::Outcome<Right>, CheckKeepsLeft<Left, Right>>: Accepted<Left>
{
}

/// A `Self` in `Unit` mixes with bare numbers: it converts implicitly to `Dimensionless`, and the unit has size one.
pub trait IsPlain<Unit> {}

impl<S: Term, U: List> IsPlain<U> for S where Run<CheckPlain<S, U>>: Accepted {}

lazy! {
    CheckPlain<S: Term, U: List>: LazyOutcome = Require<And<IsImplicit<S, Dimensionless>, SameSize<U, One>>, NotPlain<S, U>>;

    CheckKeepsLeft<Left: Term, Right: Term>: LazyOutcome = Require<
        Or<
            IsImplicit<Right, Left>,
            And<Not<IsNamed<Right::Factors>>, <Judge<Right, Left> as Verdict>::IsExplicit>,
        >,
        ChangesLeft<Right>,
    >;
}

/// How the unit `Self` meets the unit `Right` in a sum or a comparison.
pub trait MeetsUnit<Right>: List {
    /// The unit of the sum: the finer one if the other is a whole multiple of it, or else `Self`.
    type Finer: List;
    /// [`SameUnit`] or [`MixedUnits`].
    type Plan;
}

impl<Left: List, Right: List> MeetsUnit<Right> for Left {
    type Finer = SumUnit<Left, Right>;
    type Plan = <Same<Left, Right> as Bool>::If<SameUnit, MixedUnits<Left, Right>>;
}

/// Both sides have one unit, so any representation will do.
pub enum SameUnit {}

/// The sides have different units.
pub struct MixedUnits<Left, Right>(PhantomData<(Left, Right)>);

/// Two `Rep`s can be brought to the unit of their sum.
pub trait Aligns<Rep> {
    #[doc(hidden)]
    const MISFIT: Misfit = None;
    #[doc(hidden)]
    fn left(value: Rep) -> Rep;
    #[doc(hidden)]
    fn right(value: Rep) -> Rep;
}

impl<R> Aligns<R> for SameUnit {
    #[inline(always)]
    fn left(value: R) -> R {
        value
    }

    #[inline(always)]
    fn right(value: R) -> R {
        value
    }
}

impl<Left: List, Right: List, R: Representation> Aligns<R> for MixedUnits<Left, Right>
where
    Run<CheckFactor<Right, SumUnit<Left, Right>, R, NoFinerUnit<Left, Right, R>>>: Accepted,
{
    const MISFIT: Misfit =
        either(UnitFit::<Left, SumUnit<Left, Right>, R>::MISFIT, UnitFit::<Right, SumUnit<Left, Right>, R>::MISFIT);

    #[inline(always)]
    #[track_caller]
    fn left(value: R) -> R {
        rescale::<Left, SumUnit<Left, Right>, R>(value)
    }

    #[inline(always)]
    #[track_caller]
    fn right(value: R) -> R {
        rescale::<Right, SumUnit<Left, Right>, R>(value)
    }
}

/// The right `Rep` can be brought to the left one's unit.
pub trait Rescales<Rep> {
    #[doc(hidden)]
    const MISFIT: Misfit = None;
    #[doc(hidden)]
    fn to_left(value: Rep) -> Rep;
}

impl<R> Rescales<R> for SameUnit {
    #[inline(always)]
    fn to_left(value: R) -> R {
        value
    }
}

impl<Left: List, Right: List, R: Representation> Rescales<R> for MixedUnits<Left, Right>
where
    Run<CheckFactor<Right, Left, R, LosesDigits<Right, Left, R>>>: Accepted,
{
    const MISFIT: Misfit = UnitFit::<Right, Left, R>::MISFIT;

    #[inline(always)]
    #[track_caller]
    fn to_left(value: R) -> R {
        rescale::<Right, Left, R>(value)
    }
}

/// Two `Rep`s can be compared. Primitive integers can in any two units, exactly.
pub trait Compares<Rep> {
    #[doc(hidden)]
    fn equal(left: &Rep, right: &Rep) -> bool
    where
        Rep: PartialEq;
    #[doc(hidden)]
    fn order(left: &Rep, right: &Rep) -> Option<Ordering>
    where
        Rep: PartialOrd;
}

impl<R> Compares<R> for SameUnit {
    #[inline(always)]
    fn equal(left: &R, right: &R) -> bool
    where
        R: PartialEq,
    {
        left == right
    }

    #[inline(always)]
    fn order(left: &R, right: &R) -> Option<Ordering>
    where
        R: PartialOrd,
    {
        left.partial_cmp(right)
    }
}

impl<Left: List, Right: List, R: Representation> Compares<R> for MixedUnits<Left, Right>
where
    Run<CheckFactor<Right, Left, R, Fine>>: Accepted,
{
    #[inline(always)]
    fn equal(left: &R, right: &R) -> bool
    where
        R: PartialEq,
    {
        let order =
            R::compare_across::<Left, Right>(left, right, |left, right| (left == right).then_some(Ordering::Equal));
        order == Some(Ordering::Equal)
    }

    #[inline(always)]
    fn order(left: &R, right: &R) -> Option<Ordering>
    where
        R: PartialOrd,
    {
        R::compare_across::<Left, Right>(left, right, R::partial_cmp)
    }
}
