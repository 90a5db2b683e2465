//! What generated code names, gathered for `__private`.

pub use core::marker::PhantomData;

pub use quantkind_base::{
    Exponent, Field, Label, Magnitude, Offset, Order, OriginInfo, PrefixInfo, SpecInfo, UnitInfo, UnitRef, UnitTable,
};

pub use crate::engine::character::{ComplexField, RealField, ScalarOrder, TensorOrder, VectorOrder};
pub use crate::engine::definition::{Atom, Irrational, NamedSpec, NamedUnit, Prime, SpecSort, UnitSort, Unprefixed};
pub use crate::engine::exponent::Ratio;
pub use crate::engine::integer::{Int, Wide};
pub use crate::engine::key::{End, K0, K1, K2, K3, K4, K5, K6, K7, K8, K9, KA, KB, KC, KD, KE, KF};
pub use crate::engine::list::{By, List, Over, Raised};
pub use crate::engine::logic::{False, True};
pub use crate::engine::term::{KindOf, Term};
pub use crate::plain::{Dimensionless, One, PartsPerMillion, PerMille, Percent};
pub use crate::point::origin::{NamedOrigin, NaturalZero, OriginValue, origin};
pub use crate::rules::{Makes, Names, Operand};
pub use crate::{Quantity, UnitValue};

/// The product of two lists.
pub type Product<A, B> = crate::engine::list::MulInto<B, A>;

/// The value of a unit.
#[must_use]
pub const fn unit<U>() -> UnitValue<U> {
    UnitValue::NEW
}

/// The body of every spec's `new`.
#[inline(always)]
pub const fn make<S, U: Makes<S, R>, R>(value: R, _: UnitValue<U>) -> Quantity<S, U, R> {
    Quantity::from_raw(value)
}

/// The body of every spec's function.
#[inline(always)]
pub fn name<S, Q: Operand<Unit: Names<Q::Spec, S, Q::Rep>>>(quantity: Q) -> Quantity<S, Q::Unit, Q::Rep> {
    Quantity::from_raw(quantity.into_number())
}
