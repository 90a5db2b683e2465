//! Why text was refused.

mod message;

use quantkind_base::{OriginInfo, Product, SpecInfo, UnitRef};

use crate::cursor::Span;
use crate::snippet::Snippet;
use crate::value::NumberType;

/// The most readings that an error names.
pub(crate) const NAMED_READINGS: usize = 5;

/// Why text is not a quantity of the wanted type, or why an `AnyQuantity` does not convert.
///
/// Its message gives the place, the cause and often a remedy. It quotes only a short piece of the input, and the
/// error neither borrows nor allocates.
#[derive(Clone)]
pub struct ParseError {
    cause: Cause,
    quote: Snippet<27>,
    /// The offset in bytes.
    position: u16,
    /// The offset in characters, from one. It is zero where there was no text.
    column: u16,
}

/// The broad cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The number or the unit is malformed.
    Syntax,
    /// There is a number but no unit.
    MissingUnit,
    /// A word is no known unit.
    UnknownUnit,
    /// The text has several readings, and nothing settles which is meant.
    Ambiguous,
    /// The unit measures something other than what is wanted.
    WrongKind,
    /// A reading on a scale stands where a difference is wanted, or the reverse, or it counts from another origin.
    WrongOrigin,
    /// An integer is wanted, and the value is not whole in the target's unit.
    NotWhole,
    /// The value is too large or too small for the number type.
    OutOfRange,
    /// The text is past a limit on length, nesting or exponents.
    Limit,
}

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Nesting,
    Exponent,
    Words,
    Factors,
    Combinations,
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    Expected(&'static str),
    Unclosed,
    BadFraction,
    BadGroups,
    StrayNumber,
    BadSum,
    MissingUnit { example: Snippet<40> },
    UnknownUnit { suggestion: Snippet<48> },
    Logarithmic,
    Gauge,
    Remark,
    NormalVolume,
    TwoValues,
    LonePrefix(UnitRef),
    AmbiguousComma,
    AmbiguousWord { readings: [Option<UnitRef>; NAMED_READINGS], has_more: bool },
    AmbiguousGrouping([Snippet<42>; 2]),
    AmbiguousOrigin(&'static OriginInfo),
    WrongKind { found: Snippet<61>, wanted: &'static Product<&'static SpecInfo>, suggestion: Snippet<15> },
    Inconvertible { found: Snippet<42>, wanted: Snippet<42> },
    ReadingForDifference { difference: Snippet<40> },
    DifferenceForReading,
    WrongOrigin(Option<&'static OriginInfo>),
    NotWhole { unit: Snippet<40>, number: NumberType },
    OutOfRange { unit: Snippet<40>, number: NumberType },
    TooLong,
    PowerOfTen,
    Past(Limit),
}

impl ParseError {
    pub(crate) fn new(text: &str, span: Span, cause: Cause) -> Self {
        let narrow = |offset: usize| u16::try_from(offset).unwrap_or(u16::MAX);
        let quote = Snippet::of(&text[span.start..span.end]);
        Self { cause, quote, position: narrow(span.start), column: narrow(text[..span.start].chars().count() + 1) }
    }

    /// The same error, about text that the user did not write.
    pub(crate) const fn without_position(self) -> Self {
        Self { column: 0, ..self }
    }

    /// The offset in bytes of what was refused, or `None` for an `AnyQuantity` that does not fit a type.
    #[must_use]
    pub fn position(&self) -> Option<usize> {
        (self.column > 0).then_some(self.position.into())
    }

    /// The broad cause.
    #[must_use]
    pub const fn kind(&self) -> ParseErrorKind {
        use ParseErrorKind as Kind;
        match self.cause {
            Cause::Expected(_)
            | Cause::Unclosed
            | Cause::BadFraction
            | Cause::BadGroups
            | Cause::StrayNumber
            | Cause::BadSum => Kind::Syntax,
            Cause::MissingUnit { .. } => Kind::MissingUnit,
            Cause::UnknownUnit { .. } | Cause::Logarithmic | Cause::Gauge => Kind::UnknownUnit,
            Cause::LonePrefix(_)
            | Cause::Remark
            | Cause::NormalVolume
            | Cause::TwoValues
            | Cause::AmbiguousComma
            | Cause::AmbiguousWord { .. }
            | Cause::AmbiguousGrouping(_)
            | Cause::AmbiguousOrigin(_) => Kind::Ambiguous,
            Cause::WrongKind { .. } | Cause::Inconvertible { .. } => Kind::WrongKind,
            Cause::ReadingForDifference { .. } | Cause::DifferenceForReading | Cause::WrongOrigin(_) => {
                Kind::WrongOrigin
            }
            Cause::NotWhole { .. } => Kind::NotWhole,
            Cause::OutOfRange { .. } => Kind::OutOfRange,
            Cause::TooLong | Cause::PowerOfTen | Cause::Past(_) => Kind::Limit,
        }
    }

    /// The known spelling that was probably meant, such as `kg` for `kgs`.
    #[must_use]
    pub fn suggestion(&self) -> Option<&str> {
        match &self.cause {
            Cause::UnknownUnit { suggestion } => Some(suggestion.as_str()),
            Cause::WrongKind { suggestion, .. } => Some(suggestion.as_str()),
            _ => None,
        }
        .filter(|suggestion| !suggestion.is_empty())
    }
}

/// Two errors are equal if they have the same cause at the same place in the same piece of text.
impl PartialEq for ParseError {
    fn eq(&self, other: &Self) -> bool {
        core::mem::discriminant(&self.cause) == core::mem::discriminant(&other.cause)
            && (self.position(), self.quote.as_str()) == (other.position(), other.quote.as_str())
    }
}

impl Eq for ParseError {}

impl core::error::Error for ParseError {}

// Users' functions that return this error must not trip Clippy's `result_large_err`.
const _: () = assert!(size_of::<ParseError>() < 128);
