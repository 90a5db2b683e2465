//! What the maths functions ask of a quantity.

use num_traits::Num;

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
    note = "change the number with `.as_rep::<f64>()`"
)]
pub trait IsFloat: FloatMaths {}

#[diagnostic::do_not_recommend]
impl<R: FloatMaths> IsFloat for R {}

/// A number that multiplies by itself.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Self}` has no powers",
    label = "not a scalar number",
    note = "the square of a vector `v` is `v.dot(v)` or `v.norm().pow::<2>()`"
)]
pub trait HasPowers: Num + Clone {}

#[diagnostic::do_not_recommend]
impl<R: Num + Clone> HasPowers for R {}

/// A number whose reciprocal loses no more than a rounding. The compiler infers which `Family` it is of.
#[diagnostic::on_unimplemented(
    message = "the reciprocal needs a quantity held in a float or a complex number, not in `{Self}`",
    label = "not a float",
    note = "for an integer, write `.recip_to(unit)`; for a vector, take `.norm()` first"
)]
pub trait HasReciprocal<Family>: Num {}

#[diagnostic::do_not_recommend]
impl<R: IsFloat> HasReciprocal<super::sign::Floats> for R {}

#[cfg(feature = "num-complex")]
#[diagnostic::do_not_recommend]
impl<T: IsFloat> HasReciprocal<crate::character::ComplexScalar> for num_complex::Complex<T> {}

pub mod refusals {
    crate::engine::outcome::refusals! {
        NotARatio<Spec> lacks IsNumber {
            message = "`{Spec}` is not a plain number",
            label = "has a dimension or a kind of its own",
            note = "divide it by a quantity of its kind, or read it in a unit with `.value_in(unit)`"
        }
    }
}
