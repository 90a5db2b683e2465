//! Quantities whose unit is known only at run time.

use core::fmt::{self, Display, Formatter};
use core::str::FromStr;

use quantkind_base::Product;
use quantkind_parse::{Dynamic, ParseError, Vocabulary, limits};

use super::Typed;
use super::representation::Primitive;
use crate::Quantity;
use crate::engine::list::List;
use crate::rules::{Holds, UnitFor};
use crate::text::layout::lay_out;

/// An `f64` in a unit that is known only at run time.
///
/// It converts, prints, and becomes a typed [`Quantity`] or `Point` by `try_into`, all under the rules that the
/// compiler applies to types. It has no arithmetic: give it a type first. It knows no more of its kind than its unit
/// says, and two are equal only if their numbers and units are.
///
/// ```
/// use quantkind::{AnyQuantity, Quantity, isq, si};
///
/// let trip: AnyQuantity = "26.2 mi".parse()?;
/// assert_eq!(format!("{:.1}", trip.to("km")?), "42.2 km");
/// let distance: Quantity<isq::Distance, si::Metre> = trip.try_into()?;
/// assert_eq!(distance.value(), 42_164.8128);
/// assert!(trip.value_in("s").is_err());
/// # Ok::<(), quantkind::ParseError>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
#[must_use]
pub struct AnyQuantity(pub(in crate::text) Dynamic);

impl AnyQuantity {
    /// A number in the unit that the text names, as when a table gives the unit in its header.
    ///
    /// # Errors
    /// If the unit is malformed, unknown or ambiguous.
    pub fn new(value: f64, unit: &str) -> Result<Self, ParseError> {
        Dynamic::new(value, unit, Vocabulary::SHIPPED).map(Self)
    }

    /// The number in its own unit. That of a sum such as `5 ft 3 in` is the last one.
    #[must_use]
    pub const fn value(&self) -> f64 {
        self.0.value
    }

    /// Its unit's symbol, in ASCII under `{:#}`.
    #[must_use]
    pub fn unit(&self) -> impl Display + use<> {
        let inner = self.0;
        fmt::from_fn(move |f| {
            let ascii = f.alternate();
            inner.write_unit(f, ascii)
        })
    }

    /// Whether it is a reading on a scale with its own zero, such as `20 °C`, and so converts only to a `Point`.
    #[must_use]
    pub fn is_reading(&self) -> bool {
        self.0.is_reading()
    }

    /// The number in another unit.
    ///
    /// # Errors
    /// As [`to`](Self::to).
    pub fn value_in(&self, unit: &str) -> Result<f64, ParseError> {
        self.0.value_in(unit, Vocabulary::SHIPPED)
    }

    /// The quantity in another unit. A lone `°C` there asks for a reading, and `Δ°C` for a difference.
    ///
    /// # Errors
    /// If the unit is malformed, unknown, ambiguous or of another kind, or the result is beyond `f64`.
    pub fn to(&self, unit: &str) -> Result<Self, ParseError> {
        self.0.to(unit, Vocabulary::SHIPPED).map(Self)
    }

    pub(super) fn of<U: List>(value: f64, is_difference: bool) -> Self {
        const { assert!(count(U::UNITS) <= limits::FACTORS, "the unit of an `AnyQuantity` has at most 16 factors") };
        Self(Dynamic::of(value, U::UNITS, is_difference))
    }

    pub(super) fn typed<T: Typed<Rep: Primitive>>(&self) -> Result<T, ParseError> {
        self.0.to_target(T::TARGET).map(T::Rep::from_value).map(T::wrap)
    }
}

const fn count<T>(factors: &Product<T>) -> usize {
    match factors {
        Product::Empty => 0,
        Product::Factor(_, _, rest) => 1 + count(rest),
    }
}

impl FromStr for AnyQuantity {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Dynamic::read(text, Vocabulary::SHIPPED).map(Self)
    }
}

macro_rules! notations {
    ($($notation:ident),*) => {$(
        impl fmt::$notation for AnyQuantity {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let ascii = f.alternate();
                lay_out(f, &|f| fmt::$notation::fmt(&self.0.value, f), &|out| self.0.write_unit_after_number(out, ascii))
            }
        }
    )*};
}

notations!(Display, LowerExp, UpperExp);

/// Shows the stored form, in which no symbol is ambiguous.
impl fmt::Debug for AnyQuantity {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        lay_out(f, &|f| fmt::Debug::fmt(&self.0.value, f), &|out| self.0.write_stored_unit(out))
    }
}

impl<S, U: List, R: Into<f64>> From<Quantity<S, U, R>> for AnyQuantity {
    fn from(quantity: Quantity<S, U, R>) -> Self {
        Self::of::<U>(quantity.value.into(), true)
    }
}

impl<S: Holds<R>, U: UnitFor<S>, R: Primitive> TryFrom<AnyQuantity> for Quantity<S, U, R> {
    type Error = ParseError;

    fn try_from(any: AnyQuantity) -> Result<Self, ParseError> {
        any.typed()
    }
}
