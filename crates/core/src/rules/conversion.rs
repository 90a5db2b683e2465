//! The rules of the three conversions, and of a change of unit.

use super::refusals::{LosesDigits, NoFactor};
use super::validity::{CheckHolds, CheckIsSpec, CheckUnit, Holds, UnitFor};
use crate::character::PartOf;
use crate::engine::list::{List, Same};
use crate::engine::logic::{Bool, IfOutcome, Not, Now, lazy};
use crate::engine::outcome::{Accepted, Fine, Outcome, Require, Run, Then};
use crate::engine::size::{IsMultiple, SameBases, UnitKinds};
use crate::engine::term::Term;
use crate::engine::verdict::{Judge, SameDimension, Verdict};
use crate::number::Number;
use crate::{Quantity, Representation};

/// A `Source` converts implicitly to the spec `Self`.
pub trait ImplicitFrom<Source> {}

impl<Source: Term, T: Term> ImplicitFrom<Source> for T where
    <Judge<Source, T> as Verdict>::Implicitly<T>: Accepted<Source>
{
}

/// A `Source` held as a `Rep` in the unit `Self` converts implicitly to a `Target` in the same unit.
pub trait KeepsUnit<Source, Target, Rep> {}

impl<U: List, Source: Term, T: Term, R: Representation> KeepsUnit<Source, T, R> for U where
    Then<<Judge<Source, T> as Verdict>::Implicitly<T>, CheckResult<T, U, R>>: Accepted<Source>
{
}

/// A `Source` held as a `Rep` in the unit `Self` converts explicitly to a `Target`.
pub trait Names<Source, Target, Rep> {}

impl<U: List, Source: Term, T: Term, R: Representation> Names<Source, T, R> for U where
    Then<<Judge<Source, T> as Verdict>::Explicitly<T>, CheckResult<T, U, R>>: Accepted<Source>
{
}

/// A `Source` held as a `Rep` in the unit `Self` can be cast to a `Target`.
pub trait Casts<Source, Target, Rep> {}

impl<U: List, Source: Term, T: Term, R: Representation> Casts<Source, T, R> for U where
    Then<<Judge<Source, T> as Verdict>::ByCast<T>, CheckResult<T, U, R>>: Accepted<Source>
{
}

/// The spec `Self` can be the real or the imaginary part of a `Whole`: such a part converts to it explicitly.
pub trait IsPartOf<Whole> {}

impl<P: Term, Whole: Term> IsPartOf<Whole> for P where
    <Judge<PartOf<Whole>, P> as Verdict>::Explicitly<Whole>: Accepted<P>
{
}

/// A `Rep` in the unit `From` rescales to the unit `Self`, and loses nothing if it is an integer.
///
/// Units of different dimensions pass, so that the rule on specs alone reports them.
pub trait ScalesFrom<From, Rep>: List {}

impl<From: List, To: List, R: Representation> ScalesFrom<From, R> for To where
    Run<CheckFactor<From, To, R, LosesDigits<From, To, R>>>: Accepted
{
}

/// A [`Quantity`] type whose unit and representation are valid for its spec.
#[diagnostic::on_unimplemented(
    message = "a quantity does not convert to `{Self}`",
    label = "the target is not a `Quantity`",
    note = "for the bare number, write `.value_in(unit)`"
)]
pub trait Target: sealed::Sealed {
    /// Its spec.
    type Spec;
    /// Its unit.
    type Unit;
    /// Its representation.
    type Rep;

    #[doc(hidden)]
    fn wrap(value: Self::Rep) -> Self;
}

mod sealed {
    pub trait Sealed {}
}

impl<S, U, R> sealed::Sealed for Quantity<S, U, R> {}

impl<S: Holds<R>, U: UnitFor<S>, R> Target for Quantity<S, U, R> {
    type Spec = S;
    type Unit = U;
    type Rep = R;

    #[inline(always)]
    fn wrap(value: R) -> Self {
        Self::from_raw(value)
    }
}

/// The number in `To` for `value` in `From`, once a rule has allowed it.
#[inline(always)]
#[track_caller]
pub fn rescale<From: List, To: List, R: Representation>(value: R) -> R {
    const { assert!(SameBases::<From, To>::VALUE, "this quantity's unit does not measure its spec") };
    value.rescaled::<From, To>()
}

lazy! {
    /// Whether an explicit conversion or a cast, which keep the unit, leave a valid quantity.
    CheckResult<S: Term, U: List, R: Representation>: LazyOutcome =
        Then<Then<Run<CheckIsSpec<S>>, CheckUnit<U, S>>, CheckHolds<S, R>>;

    /// Whether there is a factor between two units that `R` can take, or else the refusal `Inexact`.
    CheckFactor<From: List, To: List, R: Representation, Inexact: Outcome>: LazyOutcome =
        IfOutcome<Same<From, To>, Now<Fine>, CheckBases<From, To, <R::Element as Number>::IsInteger, Inexact>>;

    CheckBases<From: List, To: List, IsInteger: Bool, Inexact: Outcome>: LazyOutcome = IfOutcome<
        SameBases<From, To>,
        CheckWhole<From, To, IsInteger, Inexact>,
        CheckIndependent<From, To>,
    >;

    CheckWhole<From: List, To: List, IsInteger: Bool, Inexact: Outcome>: LazyOutcome =
        IfOutcome<IsInteger, CheckMultiple<From, To, Inexact>, Now<Fine>>;

    CheckMultiple<From: List, To: List, Inexact: Outcome>: LazyOutcome = Require<IsMultiple<From, To>, Inexact>;

    CheckIndependent<From: List, To: List>: LazyOutcome =
        Require<Not<SameDimension<UnitKinds<From>, UnitKinds<To>>>, NoFactor<From, To>>;
}
