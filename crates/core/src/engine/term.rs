//! Terms: a list, or any quantity of a list's kind.
//!
//! Kind times kind is a kind. Kind times anything else is the plain product of their lists.

use super::exponent::Exponent;
use super::list::{DivInto, List, MulInto, Scale};
use super::logic::{Bool, False, True};
pub use crate::spec::KindOf;

/// A spec or a unit, before any check of which it is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a quantity spec nor a unit",
    label = "not a spec or a unit",
    note = "a quantity's type is `Quantity<Spec, Unit, Number>`, such as `Quantity<isq::Length, si::Metre, f32>`"
)]
pub trait Term: Sized + 'static {
    /// Its list.
    type Factors: List;
    /// Whether it is a `KindOf`.
    type IsKind: Bool;
    /// The product.
    type Times<Right: Term>: Term;
    /// The quotient.
    type Per<Right: Term>: Term;
    /// The power.
    type Pow<Power: Exponent>: Term;
}

pub type Factors<Spec> = <Spec as Term>::Factors;
pub type IsKind<Spec> = <Spec as Term>::IsKind;

#[diagnostic::do_not_recommend]
impl<Left: List> Term for Left {
    type Factors = Left;
    type IsKind = False;
    type Times<Right: Term> = MulInto<Right::Factors, Left>;
    type Per<Right: Term> = DivInto<Right::Factors, Left>;
    type Pow<Power: Exponent> = Scale<Left, Power>;
}

#[diagnostic::do_not_recommend]
impl<Left: List> Term for KindOf<Left> {
    type Factors = Left;
    type IsKind = True;
    type Times<Right: Term> = <Right::IsKind as Bool>::KindOf<MulInto<Right::Factors, Left>>;
    type Per<Right: Term> = <Right::IsKind as Bool>::KindOf<DivInto<Right::Factors, Left>>;
    type Pow<Power: Exponent> = KindOf<Scale<Left, Power>>;
}
