//! What the compiler says of mistakes with points.

use crate::engine::outcome::refusals;

refusals! {
    UnrelatedOrigins<Left, Right> lacks AreRelated {
        message = "the origins `{Left}` and `{Right}` are unrelated",
        label = "no fixed distance lies between them",
        note = "define one origin from the other, or move the reading yourself: `other + (point - origin + distance)`"
    }
    ForeignOrigin<Origin, Measured, Spec> lacks IsOriginOf {
        message = "`{Origin}` is an origin of `{Measured}`, not of `{Spec}`",
        label = "an origin of another quantity",
        note = "use `{Measured}`; if this is one, say so with `.explicit()` or `.cast()`"
    }
    SumOfReadings<Unit> lacks IsDifference {
        message = "two points in `{Unit}` cannot be added: each is a reading on a scale",
        label = "a point plus a point",
        note = "add a difference, such as `b - a` or `Quantity::delta(value, unit)`. The mean of two points is `a + (b - a) / 2.0`"
    }
    ScaledReading<Unit> lacks IsScalable {
        message = "a point in `{Unit}` cannot be multiplied or divided: it is a reading on a scale",
        label = "a point is not an amount",
        note = "use its distance from the zero, `point.from_zero()`, or from another point or origin, `point - other`"
    }
    NoDistance<Origin> lacks HasUnit {
        message = "`{Origin}` minus itself has no unit",
        label = "an independent origin",
        note = "write the zero that you mean, such as `0.0 * m`"
    }
}
