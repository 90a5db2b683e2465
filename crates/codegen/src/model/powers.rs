//! Products of things with rational exponents.

use quantkind_base::Exponent;

/// Stands for any exponent that overflowed. It stays through all arithmetic, and is past every limit.
const OVERFLOW: Exponent = Exponent::whole(i32::MAX);

/// Factors with exponents other than zero, in ascending order: an equation, a dimension, a list of marks or a size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Powers<T>(Vec<(T, Exponent)>);

impl<T> Default for Powers<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Copy + Ord> Powers<T> {
    /// One factor to the first power.
    pub fn of(factor: T) -> Self {
        Self(vec![(factor, Exponent::ONE)])
    }

    /// The factors with their exponents.
    #[must_use]
    pub fn entries(&self) -> &[(T, Exponent)] {
        &self.0
    }

    /// Whether there are no factors.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The factor, if there is just one, to the first power.
    #[must_use]
    pub fn single(&self) -> Option<T> {
        match self.0[..] {
            [(factor, Exponent::ONE)] => Some(factor),
            _ => None,
        }
    }

    /// Multiplies by a power of one factor.
    pub fn push(&mut self, factor: T, exponent: Exponent) {
        match self.position(factor) {
            Ok(at) => match combine(self.0[at].1, exponent, Exponent::checked_add) {
                Exponent::ZERO => drop(self.0.remove(at)),
                sum => self.0[at].1 = sum,
            },
            Err(at) if exponent.num != 0 => self.0.insert(at, (factor, exponent)),
            Err(_) => {}
        }
    }

    /// Multiplies by a power of another product.
    pub fn multiply(&mut self, other: &Self, power: Exponent) {
        for &(factor, exponent) in &other.0 {
            self.push(factor, combine(exponent, power, Exponent::checked_mul));
        }
    }

    /// The entries that `other` does not reach with the same sign.
    pub(crate) fn beyond(&self, other: &Self) -> Self {
        let is_beyond = |&&(factor, own): &&(T, Exponent)| {
            own.goes_beyond(other.position(factor).map_or(Exponent::ZERO, |at| other.0[at].1))
        };
        Self(self.0.iter().filter(is_beyond).copied().collect())
    }

    /// Takes the entries of `other`, in place of its own where both have one.
    pub(crate) fn overwrite(&mut self, other: &Self) {
        for &(factor, exponent) in &other.0 {
            match self.position(factor) {
                Ok(at) => self.0[at].1 = exponent,
                Err(at) => self.0.insert(at, (factor, exponent)),
            }
        }
    }

    fn position(&self, factor: T) -> Result<usize, usize> {
        self.0.binary_search_by(|entry| entry.0.cmp(&factor))
    }
}

fn combine(left: Exponent, right: Exponent, operation: fn(Exponent, Exponent) -> Option<Exponent>) -> Exponent {
    if left == OVERFLOW || right == OVERFLOW { OVERFLOW } else { operation(left, right).unwrap_or(OVERFLOW) }
}

#[cfg(test)]
mod tests {
    use super::{Exponent, OVERFLOW, Powers};

    fn powers(entries: &[(char, i32)]) -> Powers<char> {
        Powers(entries.iter().map(|&(factor, exponent)| (factor, Exponent::whole(exponent))).collect())
    }

    #[test]
    fn factors_merge_in_order_and_cancel() {
        let mut product = powers(&[('b', 2), ('c', 1)]);
        product.multiply(&powers(&[('a', 1), ('b', 1)]), Exponent::whole(-2));
        assert_eq!(product, powers(&[('a', -2), ('c', 1)]));
    }

    #[test]
    fn beyond_keeps_what_is_further_from_zero_on_its_own_side() {
        let own = powers(&[('a', 2), ('b', 1), ('c', -1), ('d', -1), ('e', 1)]);
        let other = powers(&[('a', 1), ('b', 1), ('c', -2), ('d', 1)]);
        assert_eq!(own.beyond(&other), powers(&[('a', 2), ('d', -1), ('e', 1)]));
    }

    #[test]
    fn an_overflow_never_cancels() {
        let mut product = Powers::default();
        product.multiply(&powers(&[('a', 1 << 20)]), Exponent::whole(1 << 20));
        product.multiply(&product.clone(), Exponent::whole(-1));
        assert_eq!(product.entries(), [('a', OVERFLOW)]);
    }
}
