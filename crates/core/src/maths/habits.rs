//! The standard traits that a quantity or a point has when its number does.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::Add;

use num_traits::{ConstZero, Zero};

use crate::point::rules::Locates;
use crate::rules::UnitFor;
use crate::{Point, Quantity};

macro_rules! habits {
    ($($holder:ident<$($param:ident),*> where $checked:ident: $validity:path;)*) => {$(
        impl<$($param,)* R: Default> Default for $holder<$($param,)* R>
        where
            $checked: $validity,
        {
            #[inline]
            fn default() -> Self {
                Self::from_raw(R::default())
            }
        }

        impl<$($param,)* R: Eq> Eq for $holder<$($param,)* R> where Self: PartialEq {}

        impl<$($param,)* R: Ord> Ord for $holder<$($param,)* R>
        where
            Self: PartialOrd,
        {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.value.cmp(&other.value)
            }
        }

        impl<$($param,)* R: Hash> Hash for $holder<$($param,)* R> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.value.hash(state);
            }
        }
    )*};
}

habits! {
    Quantity<S, U> where U: UnitFor<S>;
    Point<S, U, O> where O: Locates<S, U>;
}

impl<S, U, R: Sum> Sum for Quantity<S, U, R> {
    #[inline]
    fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
        Self::from_raw(terms.map(Self::into_value).sum())
    }
}

impl<'a, S, U, R: Sum + Clone> Sum<&'a Self> for Quantity<S, U, R> {
    #[inline]
    fn sum<Terms: Iterator<Item = &'a Self>>(terms: Terms) -> Self {
        terms.cloned().sum()
    }
}

impl<S, U: UnitFor<S>, R: Zero> Zero for Quantity<S, U, R>
where
    Self: Add<Output = Self>,
{
    #[inline]
    fn zero() -> Self {
        Self::from_raw(R::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<S, U: UnitFor<S>, R: ConstZero> ConstZero for Quantity<S, U, R>
where
    Self: Add<Output = Self>,
{
    const ZERO: Self = Self::from_raw(R::ZERO);
}
