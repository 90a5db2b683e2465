//! The run-time image of a type-level product.

use crate::Exponent;

/// Factors with exponents, as a chain, since a generic constant cannot size an array.
#[derive(Debug)]
pub enum Product<T: 'static> {
    /// No factors.
    Empty,
    /// One factor, its exponent, and the others.
    Factor(T, Exponent, &'static Product<T>),
}

impl<T: Copy> Product<T> {
    /// The factors with their exponents, in no meaningful order.
    pub fn factors(&'static self) -> impl Iterator<Item = (T, Exponent)> + Clone {
        let mut next = self;
        core::iter::from_fn(move || match *next {
            Product::Empty => None,
            Product::Factor(factor, exponent, rest) => {
                next = rest;
                Some((factor, exponent))
            }
        })
    }
}
