//! The spec of a magnitude, and of a part of a complex quantity.
//!
//! A part is the nearest real ancestor, or else `KindOf` the root's equation. A magnitude is the
//! nearest real scalar ancestor, or else as a part. Neither leaves a subkind, so the unit stays valid.

use super::character::{IsComplex, IsComplexFactor, IsDirected};
use super::definition::NamedSpec;
use super::facts::{Kinds, Recipe};
use super::list::{Any, AsSpec, IsEmpty, IsNamed};
use super::logic::{And, Bool, IfList, Not, Now, Or};
use super::term::{Factors, IsKind};
use super::tree::{Goal, IsRoot, Nearest};

/// Asks whether a quantity is real.
pub enum IsReal {}
/// Asks whether a quantity is a real scalar.
pub enum IsRealScalar {}

impl Goal for IsReal {
    type IsMetBy<Spec: NamedSpec> = Not<IsComplex<Spec>>;
}

impl Goal for IsRealScalar {
    type IsMetBy<Spec: NamedSpec> = Not<Or<IsComplex<Spec>, IsDirected<Spec>>>;
}

type IsStrongName<Spec> = And<Not<IsKind<Spec>>, IsNamed<Factors<Spec>>>;
type Ancestor<Spec, Test> = Nearest<AsSpec<Factors<Spec>>, Test>;
/// Whether `Spec` is a named quantity with an ancestor in its kind that passes `Test`.
type Reaches<Spec, Test> = And<IsStrongName<Spec>, <Test as Goal>::IsMetBy<AsSpec<Ancestor<Spec, Test>>>>;

/// A product of kinds, with a lone complex root replaced by the kinds of its equation.
type Opened<Roots> = IfList<
    And<And<IsComplex<AsSpec<Roots>>, IsRoot<AsSpec<Roots>>>, Not<IsEmpty<Recipe<Roots>>>>,
    Now<Kinds<Recipe<Roots>>>,
    Now<Roots>,
>;

type PartFactors<Spec> = IfList<Reaches<Spec, IsReal>, Now<Ancestor<Spec, IsReal>>, Now<Opened<Kinds<Factors<Spec>>>>>;

/// The spec of the real part, the imaginary part and the modulus of a `Spec`.
pub type Part<Spec> = <Not<Reaches<Spec, IsReal>> as Bool>::KindOf<PartFactors<Spec>>;

/// A product of real quantities is its own magnitude.
type IsRealProduct<Spec> = Not<Or<Or<IsKind<Spec>, IsNamed<Factors<Spec>>>, Any<Factors<Spec>, IsComplexFactor>>>;

/// The spec of the magnitude of a `Spec`.
pub type Magnitude<Spec> = <Not<Or<Reaches<Spec, IsReal>, IsRealProduct<Spec>>> as Bool>::KindOf<
    IfList<
        Reaches<Spec, IsRealScalar>,
        Now<Ancestor<Spec, IsRealScalar>>,
        Now<IfList<IsRealProduct<Spec>, Now<Factors<Spec>>, Now<PartFactors<Spec>>>>,
    >,
>;
