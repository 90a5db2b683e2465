//! Collections of a fixed capacity, since the parser does not allocate.

use quantkind_base::{Exponent, Label, SpecInfo, UnitRef};

/// A collection has no room, or an exponent is beyond `i32`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Full;

/// A list of at most `N` items.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounded<T, const N: usize> {
    items: [Option<T>; N],
    len: usize,
}

impl<T: Copy, const N: usize> Bounded<T, N> {
    pub const fn new() -> Self {
        Self { items: [None; N], len: 0 }
    }

    pub const fn len(&self) -> usize {
        self.len
    }

    pub const fn push(&mut self, item: T) -> Result<(), Full> {
        if self.len == N {
            return Err(Full);
        }
        self.items[self.len] = Some(item);
        self.len += 1;
        Ok(())
    }

    pub fn get(&self, index: usize) -> Option<T> {
        *self.items[..self.len].get(index)?
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + Clone {
        self.items[..self.len].iter().flatten().copied()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.items[..self.len].iter_mut().flatten()
    }

    pub fn retain(&mut self, keep: impl Fn(T) -> bool) {
        let len = core::mem::take(&mut self.len);
        for index in 0..len {
            if self.items[index].is_some_and(&keep) {
                self.items[self.len] = self.items[index];
                self.len += 1;
            }
        }
    }
}

/// Something that has an identity, by which the factors of a product combine.
pub(crate) trait Same: Copy {
    fn same(self, other: Self) -> bool;
}

impl Same for Label {
    fn same(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Same for &'static SpecInfo {
    fn same(self, other: Self) -> bool {
        self.id == other.id
    }
}

impl Same for UnitRef {
    fn same(self, other: Self) -> bool {
        self.unit.id == other.unit.id && self.prefix.map(|prefix| prefix.id) == other.prefix.map(|prefix| prefix.id)
    }
}

/// A product of at most `N` different factors, none with an exponent of zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Powers<T, const N: usize = 32>(Bounded<(T, Exponent), N>);

impl<T: Same, const N: usize> Powers<T, N> {
    pub const fn new() -> Self {
        Self(Bounded::new())
    }

    pub fn of(factors: impl Iterator<Item = (T, Exponent)>) -> Result<Self, Full> {
        let mut product = Self::new();
        for (factor, exponent) in factors {
            product.multiply(factor, exponent)?;
        }
        Ok(product)
    }

    /// The product of each factor's `parts`, raised to that factor's exponent.
    pub fn expanding<Whole>(
        factors: impl Iterator<Item = (Whole, Exponent)>,
        parts: impl Fn(Whole) -> &'static [(T, Exponent)],
    ) -> Result<Self, Full>
    where
        T: 'static,
    {
        let mut product = Self::new();
        for (factor, power) in factors {
            for &(part, exponent) in parts(factor) {
                product.multiply(part, exponent.checked_mul(power).ok_or(Full)?)?;
            }
        }
        Ok(product)
    }

    pub fn multiply(&mut self, factor: T, exponent: Exponent) -> Result<(), Full> {
        let known = self.0.iter_mut().find(|(known, _)| known.same(factor));
        match known {
            Some((_, total)) => *total = total.checked_add(exponent).ok_or(Full)?,
            None if exponent == Exponent::ZERO => {}
            None => return self.0.push((factor, exponent)),
        }
        self.0.retain(|(_, total)| total != Exponent::ZERO);
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (T, Exponent)> + Clone {
        self.0.iter()
    }

    pub const fn is_empty(&self) -> bool {
        self.0.len() == 0
    }

    pub fn exponent(&self, factor: T) -> Exponent {
        self.iter().find(|(known, _)| known.same(factor)).map_or(Exponent::ZERO, |(_, exponent)| exponent)
    }

    /// The only factor, if its exponent is one.
    pub fn lone(&self) -> Option<T> {
        self.0.get(0).filter(|&(_, exponent)| self.0.len() == 1 && exponent == Exponent::ONE).map(|(factor, _)| factor)
    }

    pub fn equals(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.iter().all(|(factor, exponent)| other.exponent(factor) == exponent)
    }

    /// Whether this has a factor that `other` does not reach with the same sign.
    pub fn goes_beyond(&self, other: &Self) -> bool {
        self.iter().any(|(factor, own)| own.goes_beyond(other.exponent(factor)))
    }
}
