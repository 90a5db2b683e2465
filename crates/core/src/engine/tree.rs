//! Two named quantities go by their tree.
//!
//! Up is implicit, or explicit when it leaves a subkind. Down is explicit, or implicit from `KindOf`.
//! Sideways within a kind is a cast. All else is never.

use super::definition::{Atom, NamedSpec};
use super::exponent::{Exponent, IsAbsent};
use super::list::{Any, IsEmpty, List, Lookup, Predicate, Same};
use super::logic::{And, Bool, IfList, IfVerdict, LazyList, Not, Now, Or, lazy};
use super::verdict::{Cast, Explicit, Implicit, OtherKind};

pub type SameKind<A, B> = Same<<A as NamedSpec>::Kind, <B as NamedSpec>::Kind>;
pub type IsRoot<Spec> = Same<Spec, <Spec as NamedSpec>::Root>;
pub type IsOwnKind<Spec> = Same<Spec, <Spec as NamedSpec>::Kind>;

/// Whether `Upper` is `Lower` or above it. `Dimensionless` is in no list, but is above its whole tree.
pub type IsAtOrAbove<Upper, Lower> =
    Or<Any<Upper, IsIn<<Lower as NamedSpec>::Ancestors>>, And<IsEmpty<Upper>, IsEmpty<<Lower as NamedSpec>::Root>>>;

/// Asks whether a factor's atom is in `Others`.
pub struct IsIn<Others>(core::marker::PhantomData<Others>);

impl<Others: List> Predicate for IsIn<Others> {
    type Holds<Item: Atom, Power: Exponent> = Not<IsAbsent<Lookup<Others, Item>>>;
}

lazy! {
    /// The verdict between two named quantities of one dimension.
    ByTree<Source: NamedSpec, Target: NamedSpec, FromKind: Bool>: LazyVerdict =
        IfVerdict<IsAtOrAbove<Target, Source>, Upwards<Source, Target>, NotUpwards<Source, Target, FromKind>>;

    Upwards<Source: NamedSpec, Target: NamedSpec>: LazyVerdict =
        IfVerdict<SameKind<Source, Target>, Now<Implicit>, Now<Explicit>>;

    NotUpwards<Source: NamedSpec, Target: NamedSpec, FromKind: Bool>: LazyVerdict =
        IfVerdict<IsAtOrAbove<Source, Target>, Downwards<FromKind>, Sideways<Source, Target>>;

    Downwards<FromKind: Bool>: LazyVerdict = IfVerdict<FromKind, Now<Implicit>, Now<Explicit>>;

    Sideways<Source: NamedSpec, Target: NamedSpec>: LazyVerdict =
        IfVerdict<SameKind<Source, Target>, Now<Cast>, Now<OtherKind>>;

    /// The first quantity that passes `Test` on the way up from `Spec`, or else the kind of `Spec`.
    Climb<Spec: NamedSpec, Test: Goal>: LazyList =
        IfList<Or<Test::IsMetBy<Spec>, IsOwnKind<Spec>>, Now<Spec>, Climb<Spec::Parent, Test>>;
}

/// A question about a named quantity.
pub trait Goal {
    /// The answer for `Spec`.
    type IsMetBy<Spec: NamedSpec>: Bool;
}

pub type Nearest<Spec, Test> = <Climb<Spec, Test> as LazyList>::Out;

/// Asks whether a quantity is at or above `Lower`.
pub struct Covers<Lower>(core::marker::PhantomData<Lower>);

impl<Lower: NamedSpec> Goal for Covers<Lower> {
    type IsMetBy<Spec: NamedSpec> = IsAtOrAbove<Spec, Lower>;
}
