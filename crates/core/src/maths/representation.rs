//! Changes of the number type, which never happen by themselves.

use num_traits::AsPrimitive;

use crate::rules::Holds;
use crate::{Number, Point, Quantity, Representation};

macro_rules! representations {
    ($($holder:ident<$($param:ident),*>;)*) => {$(
        impl<$($param,)* R> $holder<$($param,)* R> {
            /// The same value in a type that holds every `R`, by [`From`].
            #[inline(always)]
            pub fn into_rep<T: From<R>>(self) -> $holder<$($param,)* T>
            where
                S: Holds<T>,
            {
                $holder::from_raw(T::from(self.value))
            }

            /// The value in another number type, by `as`: it may be rounded, truncated, saturated or wrapped.
            #[inline(always)]
            pub fn as_rep<T: Representation<Character = R::Character> + Copy + 'static>(self) -> $holder<$($param,)* T>
            where
                R: Representation + AsPrimitive<T>,
            {
                $holder::from_raw(self.value.as_())
            }

            /// The same value in another primitive type, or `None` if that type does not hold it exactly.
            #[inline]
            pub fn try_rep<T: Number>(self) -> Option<$holder<$($param,)* T>>
            where
                R: Number,
            {
                T::from_value(self.value.to_value()).map($holder::from_raw)
            }
        }
    )*};
}

representations! {
    Quantity<S, U>;
    Point<S, U, O>;
}
