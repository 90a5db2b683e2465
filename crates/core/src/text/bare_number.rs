//! Stores a quantity or a point as its bare number in every format, for `#[serde(with = "quantkind::bare_number")]`.
//!
//! The unit is that of the field's type and is written nowhere, so changing the type changes what stored data means.
//!
//! ```
//! use quantkind::{QuantityIn, si};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Request {
//!     #[serde(with = "quantkind::bare_number")]
//!     timeout_ms: QuantityIn<si::Milli<si::Second>, u32>,
//! }
//!
//! let request: Request = serde_json::from_str(r#"{ "timeout_ms": 250 }"#)?;
//! assert_eq!(request.timeout_ms.to_string(), "250 ms");
//! # Ok::<(), serde_json::Error>(())
//! ```

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::sealed::Bare;
use crate::point::rules::Locates;
use crate::rules::{Holds, UnitFor};
use crate::{Point, Quantity};

mod sealed {
    /// A quantity, a point, or an `Option` of either.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot be stored as a bare number",
        note = "`bare_number` is for a `Quantity` or `Point` whose unit is valid for its spec, or an `Option` of one"
    )]
    pub trait Bare {
        type Number;

        fn to_number(&self) -> Self::Number;
        fn from_number(number: Self::Number) -> Self;
    }
}

#[diagnostic::do_not_recommend]
impl<S: Holds<R>, U: UnitFor<S>, R: Clone> Bare for Quantity<S, U, R> {
    type Number = R;

    fn to_number(&self) -> R {
        self.value.clone()
    }

    fn from_number(number: R) -> Self {
        Self::from_raw(number)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Holds<R>, U, O: Locates<S, U>, R: Clone> Bare for Point<S, U, O, R> {
    type Number = R;

    fn to_number(&self) -> R {
        self.value.clone()
    }

    fn from_number(number: R) -> Self {
        Self::from_raw(number)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Bare> Bare for Option<T> {
    type Number = Option<T::Number>;

    fn to_number(&self) -> Self::Number {
        self.as_ref().map(T::to_number)
    }

    fn from_number(number: Self::Number) -> Self {
        number.map(T::from_number)
    }
}

/// Writes the number of a quantity or a point, or of an `Option` of either.
///
/// # Errors
/// Only those of the serializer.
pub fn serialize<T: Bare<Number: Serialize>, W: Serializer>(value: &T, serializer: W) -> Result<W::Ok, W::Error> {
    value.to_number().serialize(serializer)
}

/// Reads a number, and takes it to be in the unit of `T`.
///
/// # Errors
/// If what is stored is not a number of the right type.
pub fn deserialize<'de, T: Bare<Number: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    T::Number::deserialize(deserializer).map(T::from_number)
}
