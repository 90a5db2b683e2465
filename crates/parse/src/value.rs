//! Converting a number between units, and rounding it once.

use core::fmt;

use quantkind_base::OriginInfo;
use quantkind_base::exact::{Integer, Real, Rounding, Unfit, origin_distance};

use crate::error::{Cause, Limit};
use crate::number::Number;
use crate::unit::{Factors, Unit, ratio};

/// The type that a number is wanted in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NumberType {
    /// `f32`.
    F32,
    /// `f64`.
    F64,
    /// A signed integer of so many bits.
    Signed(u32),
    /// An unsigned integer of so many bits.
    Unsigned(u32),
}

/// A number that its [`NumberType`] holds exactly, so that a cast to that type loses nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// A float.
    Float(f64),
    /// An integer, in two's complement.
    Integer(u128),
}

impl NumberType {
    /// The integer, if this type holds it.
    pub(crate) fn hold(self, Integer { negative, magnitude }: Integer) -> Option<Value> {
        let most = match self {
            Self::Signed(bits) => (1 << (bits - 1)) - u128::from(!negative),
            Self::Unsigned(bits) if !negative => u128::MAX >> (128 - bits),
            _ => 0,
        };
        (magnitude <= most).then_some(Value::Integer(if negative { magnitude.wrapping_neg() } else { magnitude }))
    }
}

impl fmt::Display for NumberType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::F32 => f.write_str("f32"),
            Self::F64 => f.write_str("f64"),
            Self::Signed(bits) => write!(f, "i{bits}"),
            Self::Unsigned(bits) => write!(f, "u{bits}"),
        }
    }
}

/// A unit, and the origin that readings in it count from.
#[derive(Clone, Copy)]
pub(crate) struct Scale<'a> {
    pub unit: &'a Unit,
    pub origin: Option<&'static OriginInfo>,
}

/// The number on another scale, with nothing rounded.
pub(crate) fn rescale(number: &Number, from: Scale<'_>, to: Scale<'_>) -> Result<Number, Cause> {
    let too_complex = Cause::Past(Limit::Factors);
    let mut exact = number.exact.times(&ratio(&from.unit.factors, &to.unit.factors).value().ok_or(too_complex)?);
    if from.unit.per != 1 {
        exact = exact.over(&Real::whole(from.unit.per.into())).ok_or(too_complex)?;
    }
    if from.origin.or(to.origin).is_some() {
        let distance = origin_distance(from.origin, to.origin, &ratio(&to.unit.factors, &Factors::new()));
        exact = exact.plus(&distance.ok_or(Cause::WrongOrigin(to.origin))?);
    }
    if to.unit.per != 1 {
        exact = exact.times(&Real::whole(to.unit.per.into()));
    }
    Ok(Number { exact, special: number.special })
}

/// The nearest float, unless a finite number would become infinite or a small one zero.
pub(crate) fn round_to_float(value: &Number, number: NumberType, unit: &Unit) -> Result<f64, Cause> {
    let float = if number == NumberType::F32 { value.exact.to_f32().into() } else { value.exact.to_f64() };
    let is_lost = float.is_infinite() || float == 0.0 && !value.exact.is_zero();
    value.special.or((!is_lost).then_some(float)).ok_or_else(|| Cause::OutOfRange { unit: unit.snippet(), number })
}

/// The nearest float, or the exact integer.
pub(crate) fn round(value: &Number, number: NumberType, unit: &Unit) -> Result<Value, Cause> {
    if matches!(number, NumberType::F32 | NumberType::F64) {
        return round_to_float(value, number, unit).map(Value::Float);
    }
    match value.exact.to_integer(Rounding::Exact) {
        Err(Unfit::Remainder) => Err(Cause::NotWhole { unit: unit.snippet(), number }),
        integer => (integer.ok().filter(|_| value.special.is_none()).and_then(|integer| number.hold(integer)))
            .ok_or_else(|| Cause::OutOfRange { unit: unit.snippet(), number }),
    }
}
