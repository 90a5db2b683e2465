//! Decimal literals, kept exact.

use quantkind_base::Exponent;

use super::factorise::factorise;
use crate::limits;
use crate::model::{Magnitude, Powers};

/// `digits` times ten to the power `scale`. The digits have no zero at either end, so zero has none at all.
#[derive(Debug, PartialEq)]
pub struct Decimal {
    digits: String,
    scale: i32,
}

impl Decimal {
    /// Reads a literal such as `12`, `0.25` or `1.6e-19`.
    pub fn read(text: &str) -> Result<Self, String> {
        let out_of_range = || format!("this number is out of range: powers of ten go up to ±{}", limits::EXPONENT);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let all = [whole, fraction].concat();
        if !all.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err("expected a positive decimal number".to_owned());
        }
        let digits = all.trim_matches('0');
        if digits.is_empty() {
            return Ok(Self { digits: String::new(), scale: 0 });
        }
        let count = |length: usize| i32::try_from(length).ok();
        let scale = (|| {
            let trailing_zeros = all.len() - all.trim_end_matches('0').len();
            exponent.parse::<i32>().ok()?.checked_add(count(trailing_zeros)? - count(fraction.len())?)
        })();
        let scale = scale.filter(|scale| (-limits::EXPONENT..=limits::EXPONENT).contains(scale));
        Ok(Self { digits: digits.to_owned(), scale: scale.ok_or_else(out_of_range)? })
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// The number, which is not zero, as a product of powers of primes.
    pub fn factors(&self) -> Result<Powers<Magnitude>, String> {
        let limit = limits::FACTOR_DIGITS;
        let whole = self.digits.parse().ok().filter(|_| self.digits.len() <= limit).ok_or_else(|| {
            format!("a factor has at most {limit} significant digits; define an irrational one with `number`")
        })?;
        let mut factors = Powers::default();
        for prime in factorise(whole) {
            factors.push(Magnitude::Whole(prime), Exponent::ONE);
        }
        for prime in [2, 5] {
            factors.push(Magnitude::Whole(prime), Exponent::whole(self.scale));
        }
        Ok(factors)
    }

    /// The number written out, with no exponent.
    pub fn positional(&self) -> String {
        let places = self.scale.unsigned_abs() as usize;
        if self.scale >= 0 {
            return self.digits.clone() + &"0".repeat(places);
        }
        let padded = "0".repeat((places + 1).saturating_sub(self.digits.len())) + &self.digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        format!("{whole}.{fraction}")
    }
}

#[cfg(test)]
mod tests {
    use super::{Decimal, Exponent, Magnitude};

    #[test]
    fn a_foot_is_381_over_1250() {
        let expected = [(2, -1), (3, 1), (5, -4), (127, 1)].map(|(p, n)| (Magnitude::Whole(p), Exponent::whole(n)));
        assert_eq!(Decimal::read("0.3048").unwrap().factors().unwrap().entries(), expected);
    }

    #[test]
    fn every_spelling_of_a_number_is_written_out_alike() {
        for (text, plain) in [("1.6e-3", "0.0016"), ("1200", "1200"), ("0.0120e4", "120"), ("3.", "3"), ("2.50", "2.5")]
        {
            assert_eq!(Decimal::read(text).unwrap().positional(), plain);
        }
        assert!(Decimal::read("0.00e99999999999").unwrap().is_zero());
    }

    #[test]
    fn numbers_past_the_limits_are_refused() {
        assert!(Decimal::read("1e1025").is_err() && Decimal::read("1e-99999999999").is_err());
        assert!(Decimal::read(&"1".repeat(39)).unwrap().factors().is_err());
        assert!(Decimal::read(&("1".repeat(38) + "000")).unwrap().factors().is_ok());
    }
}
