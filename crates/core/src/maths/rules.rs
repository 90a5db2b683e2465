//! What the maths functions ask of a quantity.

use crate::engine::list::List;
use crate::engine::outcome::{Accepted, Fine, Require, Run, Then};
use crate::engine::term::Term;
use crate::engine::verdict::IsImplicit;
use crate::number::FloatMaths;
use crate::rules::refusals::LosesDigits;
use crate::rules::{CheckFactor, CheckUnit};
use crate::{Dimensionless, Number, One, Representation};

/// A `Spec` held as a `Rep` in the unit `From` can be rounded to the unit `Self`, whatever the factor.
pub trait RoundsTo<Spec, From, Rep>: List {}

impl<S: Term, From: List, To: List, R: Number> RoundsTo<S, From, R> for To where
    Then<Run<CheckUnit<To, S>>, CheckFactor<From, To, R, Fine>>: Accepted
{
}

/// The spec `Self` converts implicitly to [`Dimensionless`], and a `Rep` in `Unit` rescales to the unit one.
pub trait IsRatio<Unit, Rep> {}

impl<S: Term, U: List, R: Representation> IsRatio<U, R> for S where
    Then<Require<IsImplicit<S, Dimensionless>, refusals::NotARatio<S>>, CheckFactor<U, One, R, LosesDigits<U, One, R>>>:
        Accepted
{
}

/// A float: any `num_traits::Float`, or `FloatCore` when neither `std` nor `libm` is on.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity held in a float, not in `{Self}`",
    label = "not a float",
    note = "change the number with `.as_rep::<f64>()`. For the reciprocal of an integer, write `.recip_to(unit)`"
)]
pub trait IsFloat: FloatMaths {}

#[diagnostic::do_not_recommend]
impl<R: FloatMaths> IsFloat for R {}

pub mod refusals {
    crate::engine::outcome::refusals! {
        NotARatio<Spec> lacks IsNumber {
            message = "`{Spec}` is not a plain number",
            label = "has a dimension or a kind of its own",
            note = "divide it by a quantity of its kind, or read it in a unit with `.value_in(unit)`"
        }
    }
}
