//! The names that appear in error messages. Nothing here is for a program to use, or kept stable.

pub use crate::engine::exponent::Ratio;
pub use crate::engine::integer::Int;
use crate::engine::list::List;
use crate::engine::outcome::refusals;
use crate::engine::size::UnitKinds;
use crate::engine::term::Term;
use crate::engine::verdict::Gap;

/// What every rule demands of its check.
///
/// The compiler writes a type to a file once its name is too long for a line. So the spec that a rule
/// starts from, which may be a long formula, travels here as the `Subject` and not in the refusal.
#[diagnostic::on_unimplemented(
    message = "this rule cannot be checked for a generic spec, unit or number",
    label = "needs a bound",
    note = "add the rule named below to this function's `where` clause; the rules are in `quantkind::rules`"
)]
pub trait Accepted<Subject = ()> {}

/// The subject of every refusal's unmet demand.
pub enum Refused {}

refusals! {
    NeedsExplicit<Target> [about Source] lacks IsImplicit {
        message = "`{Source}` does not convert implicitly to `{Target}`",
        label = "needs an explicit conversion",
        note = "if that is what this one is, say so with `.explicit::<{Target}>()`"
    }
    ChangesSeal<Target> [about Source] lacks KeepsSeals {
        message = "`{Source}` does not convert implicitly to `{Target}`: it would lose or gain an angle or another subkind",
        label = "needs an explicit conversion",
        note = "say which angle counts as one, as in `torque * omega / radian` or `frequency * revolution` (`360.0 * degree`); or else use `.explicit()`"
    }
    NeedsCast<Target> [about Source] lacks IsExplicit {
        message = "`{Source}` is not `{Target}`, though they are of one kind",
        label = "needs a cast",
        note = "if you mean to take one for the other, write `.cast::<{Target}>()`"
    }
    KindsDiffer<Target> [about Source] lacks OneKind {
        message = "`{Source}` never converts to `{Target}`: they are different kinds of quantity",
        label = "same dimension, different kind",
        note = "relate them by an equation (a frequency times a revolution is an angular frequency, for one), or convert explicitly to an ancestor that they share"
    }
    DimensionsDiffer<Target: Term> [about Source: Term] (with Lack = Gap<Source, Target>) lacks Fits {
        message = "`{Source}` never converts to `{Target}`: their dimensions differ",
        label = "wrong dimension",
        note = "check the formula: it lacks a factor of dimension `{Lack}`"
    }

    OtherDimensionUnit<Unit: List, Spec> (with Kind = UnitKinds<Unit>) lacks Measures {
        message = "`{Unit}` is not a unit of `{Spec}`: their dimensions differ",
        label = "wrong unit",
        note = "`{Unit}` measures `{Kind}`; use a unit of `{Spec}`, or check the formula"
    }
    OtherKindUnit<Unit: List, Spec> (with Kind = UnitKinds<Unit>) lacks Suits {
        message = "`{Unit}` is a unit of `{Kind}`, not of `{Spec}`",
        label = "a unit of another kind",
        note = "use a unit of `{Spec}`. To leave a subkind, first change to a unit of its parent, as in `angle.to(one)`"
    }
    OtherSealUnit<Unit, Spec> lacks SuitsSeals {
        message = "`{Unit}` is not a unit of `{Spec}`: one has an angle or another subkind that the other lacks",
        label = "would lose or gain a subkind",
        note = "say which angle counts as one, as in `torque * omega / radian` for a power or `omega / revolution` (`360.0 * degree`) for a frequency"
    }
    NoFactor<From, To> lacks HasFactor {
        message = "there is no fixed factor between `{From}` and `{To}`",
        label = "independent base units",
        note = "multiply by a rate in `{To}` per `{From}`, or define one unit by the other"
    }
    LosesDigits<From, To, Rep> lacks IsExact {
        message = "converting from `{From}` to `{To}` in `{Rep}` could lose something",
        label = "the factor is not a whole number",
        note = "say how to round with `.round_to(unit)`, `.floor_to(unit)` or `.ceil_to(unit)`, or use `.checked_to(unit)`; or change to floats with `.as_rep()`"
    }
    ReadingOrDifference<Unit> lacks IsUnambiguous {
        message = "a number in `{Unit}` could be a reading or a difference",
        label = "this unit has a zero of its own",
        note = "write `Point::new(value, unit)` for a reading, or `Quantity::delta(value, unit)` for a difference"
    }

    SumOfKinds<Right> [about Left] lacks HaveSum {
        message = "`{Left}` and `{Right}` neither add nor compare: they are different kinds of quantity",
        label = "same dimension, different kind",
        note = "relate them by an equation, or convert each explicitly to an ancestor that they share"
    }
    SumOfDimensions<Right> [about Left] lacks AreAlike {
        message = "`{Left}` and `{Right}` neither add nor compare: their dimensions differ",
        label = "different dimensions",
        note = "check the formula on each side for a missing or extra factor"
    }
    ChangesLeft<Right> [about Left] lacks KeepsLeft {
        message = "`{Right}` cannot be added in place to `{Left}`: the sum is something more general",
        label = "the left side keeps its spec",
        note = "make the right side `{Left}` with `.explicit()` or `.cast()`; or else use `+` and keep the sum in a new variable"
    }
    NoFinerUnit<Left, Right, Rep> lacks HaveFinerUnit {
        message = "a sum of `{Left}` and `{Right}` in `{Rep}` could lose something",
        label = "neither unit is a whole multiple of the other",
        note = "bring both to one unit first, with `.to(unit)` or `.round_to(unit)`"
    }
    NotPlain<Spec, Unit> lacks IsBareNumber {
        message = "a bare number does not mix with `{Spec}` in `{Unit}`",
        label = "needs a unit or a name",
        note = "multiply the number by its unit, or name it with the quantity's function. Only plain ratios in the unit `one` mix with bare numbers"
    }

    VectorInScalar<Spec, Rep> lacks HoldsVector {
        message = "`{Spec}` is a scalar, and cannot hold the vector `{Rep}`",
        label = "a vector in a scalar quantity",
        note = "name a vector quantity, as in `isq::Velocity::new(vector, m / s)`, or take `.norm()` or a component"
    }
    TensorInLower<Spec, Rep> lacks HoldsTensor {
        message = "`{Spec}` is a scalar or a vector, and cannot hold the tensor `{Rep}`",
        label = "a tensor in a quantity of lower order",
        note = "name a tensor quantity, as in `isq::Stress::new(tensor, Pa)`, or contract it with `.dot(vector)`"
    }
    ComplexInReal<Spec, Rep> lacks HoldsComplex {
        message = "`{Spec}` is real, and cannot hold the complex `{Rep}`",
        label = "a complex number in a real quantity",
        note = "name a complex quantity, such as `isq::VoltagePhasor`, or build one with `Quantity::from_parts`; or take `.re()`, `.im()` or `.modulus()`"
    }
    RealInComplex<Spec, Rep> lacks HoldsReal {
        message = "`{Spec}` is complex, and cannot hold the real `{Rep}`",
        label = "a real number in a complex quantity",
        note = "pass a complex number, such as `Complex::new(value, 0.0)`, or name a real quantity"
    }

    NotAKind<Spec, Kind> lacks IsKind {
        message = "`{Spec}` is not a kind: only a root or an `is_kind` quantity is",
        label = "`KindOf` needs a kind",
        note = "write `KindOf<{Kind}>`, which is what `Kind<{Spec}>` gives"
    }
    NotASpec<Found> lacks NamesQuantity {
        message = "`{Found}` is a unit, where a quantity spec belongs",
        label = "not a spec",
        note = "the spec comes first, as in `Quantity<isq::Length, si::Metre>`; with only a unit, write `QuantityIn<si::Metre>`"
    }
    NotAUnit<Found> lacks NamesUnit {
        message = "`{Found}` is a quantity spec, where a unit belongs",
        label = "not a unit",
        note = "the unit comes second, as in `Quantity<isq::Length, si::Metre>`"
    }
}

pub use crate::maths::rules::refusals::*;
pub use crate::point::refusals::*;
pub use crate::point::refused::{Reading, ScalesPoint};
