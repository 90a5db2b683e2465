//! Which specs, units and representations make a quantity.

use super::refusals::{NotAKind, NotASpec, NotAUnit, ReadingOrDifference};
use crate::Representation;
use crate::character::Character;
use crate::engine::character::CheckCharacter;
use crate::engine::common::AreKinds;
use crate::engine::definition::{IsOtherFactor, IsSpecFactor};
use crate::engine::facts::Kinds;
use crate::engine::list::{Any, List};
use crate::engine::logic::{IfOutcome, Not, Now, lazy};
use crate::engine::outcome::{Accepted, Fine, Require, Run, Then};
use crate::engine::size::{HasOwnZero, UnitKind};
use crate::engine::term::Term;
use crate::engine::verdict::{Judge, Verdict};

/// `Self` is made of quantities, and is a [`KindOf`](crate::KindOf) only of kinds. [`Spec`](crate::Spec) implies it.
pub trait IsSpec: Term {}

impl<S: Term> IsSpec for S where Run<CheckIsSpec<S>>: Accepted {}

/// `Self` is made of units. [`Unit`](crate::Unit) implies it.
pub trait IsUnit: List {}

impl<U: List> IsUnit for U where Run<CheckIsUnit<U>>: Accepted {}

/// The unit `Self` is valid for `Spec`: its kind converts implicitly to it.
pub trait UnitFor<Spec>: List {}

impl<U: List, S: Term> UnitFor<S> for U where Then<Run<CheckIsSpec<S>>, CheckDeclaredUnit<U, S>>: Accepted {}

/// The spec `Self` can hold a `Rep`: one of at most its order and, if it is named, of its field.
pub trait Holds<Rep>: Term {}

impl<S: Term, R: Representation> Holds<R> for S where Run<CheckHolds<S, R>>: Accepted {}

/// A number in the unit `Self` is plainly an amount, since the unit has no zero of its own.
pub trait IsAmount: List {}

impl<U: List> IsAmount for U where Run<CheckIsAmount<U>>: Accepted {}

/// A `Rep` in the unit `Self` makes a `Spec`: [`UnitFor`], [`Holds`] and [`IsAmount`] at once.
pub trait Makes<Spec, Rep> {}

impl<U: List, S: Term, R: Representation> Makes<S, R> for U where
    Then<Then<Run<CheckUnit<U, S>>, CheckIsAmount<U>>, CheckHolds<S, R>>: Accepted
{
}

lazy! {
    CheckIsSpec<S: Term>: LazyOutcome = IfOutcome<
        Any<S::Factors, IsOtherFactor>,
        Now<NotASpec<S>>,
        Now<IfOutcome<S::IsKind, CheckAreKinds<S::Factors>, Now<Fine>>>,
    >;

    CheckAreKinds<Factors: List>: LazyOutcome = Require<AreKinds<Factors>, NotAKind<Factors, Kinds<Factors>>>;

    CheckIsUnit<U: List>: LazyOutcome = Require<Not<Any<U, IsSpecFactor>>, NotAUnit<U>>;

    /// A unit that was written as a type, and so may not be one.
    CheckDeclaredUnit<U: List, S: Term>: LazyOutcome = Then<Run<CheckIsUnit<U>>, CheckUnit<U, S>>;

    CheckUnit<U: List, S: Term>: LazyOutcome = <Judge<UnitKind<U>, S> as Verdict>::ForUnit<U, S>;

    CheckIsAmount<U: List>: LazyOutcome = Require<Not<HasOwnZero<U>>, ReadingOrDifference<U>>;

    CheckHolds<S: Term, R: Representation>: LazyOutcome =
        Run<CheckCharacter<S, R, <R::Character as Character>::Order, <R::Character as Character>::Field>>;
}
