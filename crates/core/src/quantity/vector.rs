//! The operations of vector and tensor quantities.

use core::ops::Div;

use super::Quantity;
use crate::Times;
use crate::character::{Components, Cross, Dot, DoubleDot, Norm, NormOf, Outer};
use crate::engine::list::List;
use crate::engine::term::Term;
use crate::rules::Operand;

macro_rules! products {
    ($($(#[$doc:meta])* $method:ident: $rule:ident;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $method<RightSpec: Term, RightUnit: List, RightRep>(
            self,
            right: Quantity<RightSpec, RightUnit, RightRep>,
        ) -> Quantity<Times<S, RightSpec>, Times<U, RightUnit>, R::Output>
        where
            R: $rule<RightRep>,
        {
            Quantity::from_raw(self.value.$method(right.value))
        }
    )*};
}

impl<S: Term, U: List, R> Quantity<S, U, R> {
    products! {
        /// The scalar product of two vectors, or the inner product of a tensor with a vector or a tensor.
        ///
        /// Neither side is conjugated; write `.conj()` where a formula has it.
        ///
        /// ```
        /// use quantkind::si::symbols::{N, m};
        /// use quantkind::{Quantity, Vector, isq, si};
        ///
        /// let force = isq::Force::new(Vector::new([3.0, 4.0]), N);
        /// let step = isq::Displacement::new(Vector::new([2.0, 0.5]), m);
        /// let work: Quantity<isq::Work, si::Joule> = force.dot(step).convert();
        /// assert_eq!(work.value(), 8.0);
        /// ```
        dot: Dot;
        /// The vector product. Of two vectors in a plane, it is the signed component across the plane.
        cross: Cross;
        /// The tensor product of two vectors.
        outer: Outer;
        /// The scalar product of two tensors: the sum of the products of like components.
        double_dot: DoubleDot;
    }

    /// The magnitude, as the nearest real scalar ancestor within the kind, or else the nearest real one.
    ///
    /// That of a velocity is a speed, and that of a force is a force held in a scalar.
    #[inline(always)]
    pub fn norm(self) -> Quantity<NormOf<S>, U, R::Output>
    where
        R: Norm,
    {
        Quantity::from_raw(self.value.norm())
    }

    /// One signed component, counted from zero: `component(2)` of a vector, `component((0, 1))` of a tensor.
    ///
    /// # Panics
    /// If there is no such component.
    #[inline(always)]
    pub fn component(&self, index: R::Index) -> Quantity<S, U, R::Component>
    where
        R: Components,
    {
        Quantity::from_raw(self.value.component(index))
    }

    /// The signed component in the direction of `axis`, a bare vector or a vector quantity of any length.
    ///
    /// That of a tensor is a vector. An axis of length zero has no direction, and gives NaN.
    ///
    /// ```
    /// use quantkind::si::symbols::{m, s};
    /// use quantkind::{Vector, isq};
    ///
    /// let wind = isq::Velocity::new(Vector::new([3.0, -4.0]), m / s);
    /// assert_eq!(wind.along(Vector::new([0.0, 2.0])).to_string(), "-4 m/s");
    /// ```
    #[inline]
    pub fn along<Axis: Operand<Rep = V>, V>(self, axis: Axis) -> Quantity<S, U, <R as Dot<V>>::Output>
    where
        V: Norm + Div<<V as Norm>::Output, Output = V> + Clone,
        R: Dot<V>,
    {
        let axis = axis.into_number();
        Quantity::from_raw(self.value.dot(axis.clone() / axis.norm()))
    }
}
