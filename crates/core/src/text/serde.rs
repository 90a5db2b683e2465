//! Serde: text in human-readable formats, and the bare number in binary ones.

use core::fmt::{self, Display, Formatter, Write};
use core::marker::PhantomData;

use quantkind_parse::Vocabulary;
use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use super::layout::{Draft, WriteSuffix, lay_out};
use super::parse::{AnyQuantity, FromText, TextRepresentation, Typed};
use crate::engine::list::List;
use crate::engine::logic::Bool;
use crate::point::rules::Locates;
use crate::rules::{Holds, UnitFor};
use crate::{Point, Quantity, Tensor, Vector};

fn serialize_text<W: Serializer>(
    number: &dyn Display,
    unit: WriteSuffix<'_>,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    serializer.collect_str(&fmt::from_fn(|f| lay_out(f, &|f| number.fmt(f), unit)))
}

fn serialize<T: Typed<Rep: Serialize>, W: Serializer>(value: &T::Rep, serializer: W) -> Result<W::Ok, W::Error> {
    if serializer.is_human_readable() {
        serialize_text(&fmt::from_fn(|f| value.write(f)), &|out| T::TARGET.write_stored_unit(out), serializer)
    } else {
        value.serialize(serializer)
    }
}

fn deserialize<'de, T: Typed<Rep: Deserialize<'de>>, U: List, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let text = Text::<T> { example: &|out| T::TARGET.write_stored_unit(out), read: PhantomData };
    match (deserializer.is_human_readable(), U::IsEmpty::VALUE) {
        (false, _) => T::Rep::deserialize(deserializer).map(T::wrap),
        // In the unit one, people will write a plain number.
        (true, true) => deserializer.deserialize_any(text),
        (true, false) => deserializer.deserialize_str(text),
    }
}

/// Reads a `T` from text, or from a number as if that were its text.
struct Text<'a, T> {
    /// Writes a unit that would do.
    example: WriteSuffix<'a>,
    read: PhantomData<T>,
}

impl<T: FromText> Text<'_, T> {
    fn number<E: de::Error>(self, number: impl fmt::Debug) -> Result<T, E> {
        let mut draft = Draft::new();
        write!(draft, "{number:?}").map_err(E::custom)?;
        self.visit_str(draft.text().unwrap_or_default())
    }
}

macro_rules! visit_numbers {
    ($($method:ident: $number:ty),*) => {$(
        fn $method<E: de::Error>(self, number: $number) -> Result<T, E> {
            self.number(number)
        }
    )*};
}

impl<T: FromText> Visitor<'_> for Text<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a string with a number and its unit, such as \"5")?;
        (self.example)(f)?;
        f.write_char('"')
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::from_text(text, Vocabulary::SHIPPED).map_err(E::custom)
    }

    visit_numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f32: f32, visit_f64: f64);
}

impl<S: Holds<R>, U: UnitFor<S>, R: TextRepresentation + Serialize> Serialize for Quantity<S, U, R> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serialize::<Self, W>(&self.value, serializer)
    }
}

impl<'de, S: Holds<R>, U: UnitFor<S>, R: TextRepresentation + Deserialize<'de>> Deserialize<'de> for Quantity<S, U, R> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize::<Self, U, D>(deserializer)
    }
}

impl<S: Holds<R>, U: List, O: Locates<S, U>, R: TextRepresentation + Serialize> Serialize for Point<S, U, O, R> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serialize::<Self, W>(&self.value, serializer)
    }
}

impl<'de, S: Holds<R>, U: List, O: Locates<S, U>, R> Deserialize<'de> for Point<S, U, O, R>
where
    R: TextRepresentation + Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize::<Self, U, D>(deserializer)
    }
}

/// Text in every format, since no type fixes the unit.
impl Serialize for AnyQuantity {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serialize_text(&self.value(), &|out| self.0.write_stored_unit(out), serializer)
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = Text { example: &|out| out.write_str(" km"), read: PhantomData };
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(text)
        } else {
            deserializer.deserialize_str(text)
        }
    }
}

// Serde knows arrays only by their lengths, one at a time.
macro_rules! as_arrays {
    ($($built_in:ty => $array:ty),*) => {$(
        impl<T: Serialize> Serialize for $built_in {
            fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                self.as_array().serialize(serializer)
            }
        }

        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $built_in {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <$array>::deserialize(deserializer).map(Self::from)
            }
        }
    )*};
}

as_arrays!(Vector<T, 2> => [T; 2], Vector<T, 3> => [T; 3], Tensor<T, 2> => [[T; 2]; 2], Tensor<T, 3> => [[T; 3]; 3]);
