//! The short path, for a plain decimal and a plain symbol such as `12.5 km`.
//!
//! The generated table holds only symbols that no other unit of the same dimension shares. So if one names a unit of
//! the same kind as the target's, it is the reading that the full path would choose. Wherever one machine division
//! might not round correctly, this path gives up and the full one takes over.

use quantkind_base::exact::Integer;
use quantkind_base::text::symbol_key;
use quantkind_base::{Exponent, Magnitude, Product, UnitInfo, UnitRef};

use crate::generated::{PREFIXES, SYMBOLS, UNITS};
use crate::unit::are_alike;
use crate::value::{NumberType, Value};
use crate::words::is_shipped;

/// A numerator and a denominator.
type Fraction = (u64, u64);

/// What the short path needs of a target whose unit is one shipped unit.
#[derive(Debug)]
pub(crate) struct Shortcut {
    unit: &'static UnitInfo,
    prefix_size: Fraction,
    unit_size: Option<Fraction>,
}

impl Shortcut {
    pub const fn to(unit: &Product<UnitRef>) -> Option<Self> {
        let Product::Factor(UnitRef { prefix, unit }, Exponent::ONE, Product::Empty) = *unit else { return None };
        let prefix_size = match prefix {
            Some(prefix) => fraction(prefix.size),
            None => Some((1, 1)),
        };
        match prefix_size {
            Some(prefix_size) if is_shipped(unit) => Some(Self { unit, prefix_size, unit_size: fraction(unit.size) }),
            _ => None,
        }
    }

    pub fn read(&self, text: &str, number: NumberType) -> Option<Value> {
        let negative = text.starts_with('-');
        let (digits, scale, symbol) = decimal(&text.as_bytes()[usize::from(negative)..])?;
        let (above, below) = self.factor(symbol.strip_prefix(b" ").unwrap_or(symbol))?;
        let sign = if negative { -1.0 } else { 1.0 };
        let terms = digits.checked_mul(above).zip(scale.checked_mul(below));
        #[allow(clippy::cast_precision_loss, reason = "the terms fit the mantissa, as just checked")]
        match (number, terms) {
            (NumberType::F64, Some((above, below))) if above | below < 1 << 53 => {
                Some(Value::Float(sign * (above as f64 / below as f64)))
            }
            (NumberType::F32, Some((above, below))) if above | below < 1 << 24 => {
                Some(Value::Float(sign * f64::from(above as f32 / below as f32)))
            }
            (NumberType::F64, _) if above == below => text[..text.len() - symbol.len()].parse().ok().map(Value::Float),
            (NumberType::F32, _) if above == below => {
                text[..text.len() - symbol.len()].parse::<f32>().ok().map(|value| Value::Float(value.into()))
            }
            (NumberType::Signed(_) | NumberType::Unsigned(_), Some((above, below))) if above % below == 0 => {
                number.hold(Integer { negative, magnitude: (above / below).into() })
            }
            _ => None,
        }
    }

    /// How many of the target's unit make one of `symbol`.
    fn factor(&self, symbol: &[u8]) -> Option<Fraction> {
        let key = symbol_key(symbol)?;
        let &(_, unit, prefix) = SYMBOLS.get(SYMBOLS.binary_search_by_key(&key, |entry| entry.0).ok()?)?;
        let unit = UNITS[usize::from(unit)];
        let prefix_size = PREFIXES.get(usize::from(prefix)).map_or(Some((1, 1)), |prefix| fraction(prefix.size))?;
        let prefixes = times(prefix_size, (self.prefix_size.1, self.prefix_size.0))?;
        if unit.id == self.unit.id {
            return Some(prefixes);
        }
        let (above, below) = self
            .unit_size
            .filter(|_| are_alike(unit.kind, self.unit.kind) && are_alike(unit.bases, self.unit.bases))?;
        times(times(prefixes, fraction(unit.size)?)?, (below, above))
    }
}

/// The digits, the power of ten that divides them, and what follows.
fn decimal(text: &[u8]) -> Option<(u64, u64, &[u8])> {
    let (mut digits, mut scale, mut len) = (0_u64, 1_u64, 0);
    while let Some(digit @ b'0'..=b'9') = text.get(len) {
        (digits, len) = (digits.wrapping_mul(10).wrapping_add((digit - b'0').into()), len + 1);
    }
    if len > 0 && text.get(len) == Some(&b'.') {
        len += 1;
        while let Some(digit @ b'0'..=b'9') = text.get(len) {
            (digits, len) = (digits.wrapping_mul(10).wrapping_add((digit - b'0').into()), len + 1);
            scale = scale.wrapping_mul(10);
        }
    }
    // Nineteen digits cannot have wrapped. An `E` straight after them may be an exponent cut short.
    (matches!(len, 1..=19) && !matches!(text[len..], [b'e' | b'E'])).then(|| (digits, scale, &text[len..]))
}

fn times(left: Fraction, right: Fraction) -> Option<Fraction> {
    left.0.checked_mul(right.0).zip(left.1.checked_mul(right.1))
}

/// A size as a fraction, if it is one that fits.
const fn fraction(mut size: &[(Magnitude, Exponent)]) -> Option<Fraction> {
    let mut terms = [1_u64; 2];
    while let [factor, rest @ ..] = size {
        let (Magnitude::Whole(base @ ..=0xFFFF_FFFF), Exponent { num, den: 1 }) = *factor else { return None };
        #[allow(clippy::cast_possible_truncation, reason = "the pattern bounds it")]
        let Some(power) = (base as u64).checked_pow(num.unsigned_abs()) else { return None };
        let Some(term) = terms[(num < 0) as usize].checked_mul(power) else { return None };
        terms[(num < 0) as usize] = term;
        size = rest;
    }
    Some((terms[0], terms[1]))
}
