//! What [`Vector`] and [`Tensor`] have in common: they are arrays that work component by component.

use core::fmt;
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::{AsPrimitive, Zero};

use super::operations::ComplexParts;
use super::{Character, tensor::Tensor, vector::Vector};
use crate::engine::list::List;
use crate::engine::size::UnitKind;
use crate::rules::Makes;
use crate::{Quantity, QuantityIn, Representation, Scalar, UnitValue};

/// The number of axes of a [`Vector`] or a [`Tensor`].
pub enum Axes<const N: usize> {}

/// The numbers of axes that the built-in vectors and tensors may have.
#[diagnostic::on_unimplemented(
    message = "a `Vector` or a `Tensor` has two or three axes, not `{Self}`",
    note = "for other sizes use nalgebra, with the feature of that name"
)]
pub trait TwoOrThree {}

#[diagnostic::do_not_recommend]
impl TwoOrThree for Axes<2> {}
#[diagnostic::do_not_recommend]
impl TwoOrThree for Axes<3> {}

/// The sum of `N` terms, with no zero added, so that it costs what the written-out sum does.
#[inline]
pub(super) fn sum<T: Add<Output = T>, const N: usize>(term: impl Fn(usize) -> T) -> T {
    (1..N).fold(term(0), |total, index| total + term(index))
}

/// Writes `[a, b, c]`, with the formatter's options applied to each item by `write`.
pub(super) fn write_list<T>(
    out: &mut fmt::Formatter<'_>,
    items: &[T],
    write: impl Fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    out.write_str("[")?;
    for (index, item) in items.iter().enumerate() {
        out.write_str(if index == 0 { "" } else { ", " })?;
        write(item, out)?;
    }
    out.write_str("]")
}

macro_rules! component_wise {
    ($($array:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Representation + Scalar, const N: usize> Representation for $array<T, N> {
            type Character = <T::Character as Character>::$array;
            type Element = T::Element;

            #[inline]
            fn map_elements(self, rescale: impl Fn(T::Element) -> T::Element) -> Self {
                self.map(|component| component.map_elements(&rescale))
            }
        }

        impl<T: Add<Output = T> + Clone, const N: usize> Add for $array<T, N> {
            type Output = Self;

            #[inline]
            fn add(self, right: Self) -> Self {
                self.zip(&right, T::add)
            }
        }

        impl<T: Sub<Output = T> + Clone, const N: usize> Sub for $array<T, N> {
            type Output = Self;

            #[inline]
            fn sub(self, right: Self) -> Self {
                self.zip(&right, T::sub)
            }
        }

        impl<T: Neg<Output = T>, const N: usize> Neg for $array<T, N> {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                self.map(T::neg)
            }
        }

        impl<T: Scalar + Mul<Output = T> + Clone, const N: usize> Mul<T> for $array<T, N> {
            type Output = Self;

            #[inline]
            fn mul(self, factor: T) -> Self {
                self.map(|component| component * factor.clone())
            }
        }

        impl<T: Scalar + Div<Output = T> + Clone, const N: usize> Div<T> for $array<T, N> {
            type Output = Self;

            #[inline]
            fn div(self, divisor: T) -> Self {
                self.map(|component| component / divisor.clone())
            }
        }

        impl<T: Representation + Scalar, const N: usize, U: List + Makes<UnitKind<U>, Self>> Mul<UnitValue<U>> for $array<T, N> {
            type Output = QuantityIn<U, Self>;

            #[inline]
            fn mul(self, _: UnitValue<U>) -> Self::Output {
                Quantity::from_raw(self)
            }
        }

        impl<T: Default, const N: usize> Default for $array<T, N>
        where
            Axes<N>: TwoOrThree,
        {
            fn default() -> Self {
                Self::filled(T::default)
            }
        }

        impl<T: Zero + Clone, const N: usize> Zero for $array<T, N>
        where
            Axes<N>: TwoOrThree,
        {
            fn zero() -> Self {
                Self::filled(T::zero)
            }

            fn is_zero(&self) -> bool {
                self.components().iter().all(T::is_zero)
            }
        }

        impl<T: AsPrimitive<To>, To: Copy + 'static, const N: usize> AsPrimitive<$array<To, N>> for $array<T, N> {
            fn as_(self) -> $array<To, N> {
                self.map(T::as_)
            }
        }

        impl<T: Zero + Clone, const N: usize> Sum for $array<T, N>
        where
            Axes<N>: TwoOrThree,
        {
            fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
                terms.fold(Self::zero(), Self::add)
            }
        }

        #[cfg(any(feature = "std", feature = "libm"))]
        #[diagnostic::do_not_recommend]
        impl<T: super::Norm<Output: num_traits::Float> + Clone, const N: usize> super::Norm for $array<T, N> {
            type Output = T::Output;

            #[inline]
            fn norm(self) -> T::Output {
                num_traits::Float::sqrt(self.norm_squared())
            }

            #[inline]
            fn norm_squared(self) -> T::Output {
                self.map(T::norm_squared).total()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: ComplexParts<Real: Clone> + Clone, const N: usize> ComplexParts for $array<T, N> {
            type Real = $array<T::Real, N>;

            fn from_parts(re: Self::Real, im: Self::Real) -> Self {
                re.zip(&im, T::from_parts)
            }

            fn into_parts(self) -> (Self::Real, Self::Real) {
                (self.clone().map(|component| component.into_parts().0), self.map(|component| component.into_parts().1))
            }

            fn conj(self) -> Self {
                self.map(T::conj)
            }
        }

        number_first!($array: f32 f64 i32 i64);
        formats!($array: Display LowerExp UpperExp);
    )*};
}

macro_rules! number_first {
    ($array:ident: $($number:ty)*) => {$(
        impl<const N: usize> Mul<$array<$number, N>> for $number {
            type Output = $array<$number, N>;

            #[inline]
            fn mul(self, array: Self::Output) -> Self::Output {
                array * self
            }
        }
    )*};
}

macro_rules! formats {
    ($array:ident: $($format:ident)*) => {$(
        /// Each component takes the formatter's options.
        impl<T: fmt::$format, const N: usize> fmt::$format for $array<T, N> {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(out, T::fmt)
            }
        }
    )*};
}

component_wise!(Vector Tensor);
