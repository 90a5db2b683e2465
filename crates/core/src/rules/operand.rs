//! What may stand where a quantity is expected.

use crate::{Dimensionless, KindOf, One, Quantity, Representation};

/// A quantity, or a bare number taken as one of dimension one: the argument of a spec's function.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a quantity nor a number",
    label = "expected a quantity",
    note = "pass a number times its unit, as in `isq::height(2.0 * si::metre)`"
)]
pub trait Operand {
    /// Its spec.
    type Spec;
    /// Its unit.
    type Unit;
    /// Its representation.
    type Rep;

    #[doc(hidden)]
    fn into_number(self) -> Self::Rep;
}

#[diagnostic::do_not_recommend]
impl<S, U, R> Operand for Quantity<S, U, R> {
    type Spec = S;
    type Unit = U;
    type Rep = R;

    #[inline(always)]
    fn into_number(self) -> R {
        self.value
    }
}

#[diagnostic::do_not_recommend]
impl<R: Representation> Operand for R {
    type Spec = KindOf<Dimensionless>;
    type Unit = One;
    type Rep = R;

    #[inline(always)]
    fn into_number(self) -> R {
        self
    }
}

/// `Self` and `Other` are one type: representations never change by themselves.
#[diagnostic::on_unimplemented(
    message = "a quantity held in `{Self}` does not mix with one held in `{Other}`",
    label = "different number types",
    note = "write both numbers alike (`2.0 * m`, not `2 * m`), or change one with `.into_rep()`, `.try_rep()` or `.as_rep()`"
)]
pub trait SameNumber<Other> {
    #[doc(hidden)]
    fn same(self) -> Other;
    #[doc(hidden)]
    fn same_ref(&self) -> &Other;
}

#[diagnostic::do_not_recommend]
impl<R> SameNumber<R> for R {
    #[inline(always)]
    fn same(self) -> R {
        self
    }

    #[inline(always)]
    fn same_ref(&self) -> &R {
        self
    }
}
