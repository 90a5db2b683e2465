//! The rules of origins. Two are related when they are measured, in the end, from the same one.

use super::origin::{NamedOrigin, NaturalZero};
use super::plans::{SameOrigin, TwoOrigins};
use super::refusals::{ForeignOrigin, UnrelatedOrigins};
use crate::engine::common::{Sum, SumOf};
use crate::engine::key::SameKey;
use crate::engine::list::{IsEmpty, IsNamed, List};
use crate::engine::logic::{And, Bool, IfOutcome, Not, Now, Or, lazy};
use crate::engine::outcome::{Accepted, Fine, Require, Run, Then};
use crate::engine::size::{OriginOf, SameBases};
use crate::engine::term::Term;
use crate::engine::verdict::IsImplicit;
use crate::rules::CheckUnit;
use crate::rules::refusals::NoFactor;

type IsSame<A, B> = SameKey<<A as NamedOrigin>::Key, <B as NamedOrigin>::Key>;
type AreRelated<A, B> = IsSame<<A as NamedOrigin>::Root, <B as NamedOrigin>::Root>;

/// The origin `Self` is related to `Other`.
pub trait MeetsOrigin<Other>: NamedOrigin {
    /// [`SameOrigin`] or [`TwoOrigins`].
    type Plan;
}

impl<Left: NamedOrigin, Right: NamedOrigin> MeetsOrigin<Right> for Left
where
    Require<AreRelated<Left, Right>, UnrelatedOrigins<Left, Right>>: Accepted,
{
    type Plan = <IsSame<Left, Right> as Bool>::If<SameOrigin, TwoOrigins<Left, Right>>;
}

/// A `Spec` in `Unit` can be measured from the origin `Self`, and the unit is valid for it.
pub trait Locates<Spec, Unit>: NamedOrigin {}

impl<O: NamedOrigin, S: Term, U: List> Locates<S, U> for O where
    Then<Run<CheckUnit<U, S>>, CheckOrigin<O, S, U, <SumOf<O::Spec, S> as Sum>::Exists>>: Accepted
{
}

/// A `Spec` in `Unit` can be added to the origin `Self`: it is what the origin is an origin of.
pub trait Starts<Spec, Unit>: NamedOrigin {
    /// The spec of the point.
    type PointSpec;
}

impl<O: NamedOrigin, S: Term, U: List> Starts<S, U> for O
where
    Run<CheckOrigin<O, S, U, Extends<O::Spec, S>>>: Accepted,
{
    type PointSpec = <IsSame<O, NaturalZero> as Bool>::If<S, <SumOf<O::Spec, S> as Sum>::Spec>;
}

/// Whether `Step` converts implicitly to `Measured`, or is an unnamed product that has a sum with it.
type Extends<Measured, Step> =
    Or<IsImplicit<Step, Measured>, And<Not<IsNamed<<Step as Term>::Factors>>, <SumOf<Measured, Step> as Sum>::Exists>>;

lazy! {
    /// The natural zero suits everything. Another origin suits if `Fits` holds and its offset can be put in the unit.
    CheckOrigin<O: NamedOrigin, S: Term, U: List, Fits: Bool>: LazyOutcome = IfOutcome<
        IsSame<O, NaturalZero>,
        Now<Fine>,
        Now<Then<Require<Fits, ForeignOrigin<O, O::Spec, S>>, CheckOffsetUnit<O::Unit, U>>>,
    >;

    CheckOffsetUnit<Written: List, U: List>: LazyOutcome =
        Require<Or<IsEmpty<Written>, SameBases<Written, U>>, NoFactor<Written, U>>;
}

/// The origin that a point from `Old` has in the unit `Self`: the unit's own zero if they are related, or else `Old`.
pub trait ZeroFor<Old>: List {
    /// That origin.
    type Zero: NamedOrigin;
}

type NewZero<U, Old> = <AreRelated<Old, OriginOf<U>> as Bool>::If<OriginOf<U>, Old>;

impl<U: List, Old: NamedOrigin> ZeroFor<Old> for U
where
    NewZero<U, Old>: NamedOrigin,
{
    type Zero = NewZero<U, Old>;
}
