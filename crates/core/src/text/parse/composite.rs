//! The text of representations with several components: `[1, 2, 3]`, `[[1, 2], [3, 4]]` and `3+4i`.

use quantkind_parse::{Components, NumberType, ParseError};

use super::TextRepresentation;
use crate::{Tensor, Vector};

fn read_array<T, const N: usize>(
    components: &mut Components<'_>,
    read: impl Fn(&mut Components<'_>) -> Result<T, ParseError>,
) -> Result<[T; N], ParseError> {
    let mut items = [const { None }; N];
    components.list(N, &mut |components, index| read(components).map(|item| items[index] = Some(item)))?;
    Ok(items.map(|item| item.expect("a list has an item at each index")))
}

macro_rules! arrays {
    ($([$($params:tt)*] $array:ty, of $element:ty: |$components:ident| $read:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($params)*> TextRepresentation for $array {
            const ELEMENT: NumberType = <$element>::ELEMENT;

            fn read_component($components: &mut Components<'_>) -> Result<Self, ParseError> {
                $read.map(Self::from)
            }
        }
    )*};
}

macro_rules! built_in {
    ($($axes:literal),*) => {$(
        arrays! {
            [T: TextRepresentation] Vector<T, $axes>, of T: |parts| read_array::<T, $axes>(parts, T::read_component);
            [T: TextRepresentation] Tensor<T, $axes>, of T:
                |parts| read_array::<_, $axes>(parts, |row| read_array::<T, $axes>(row, T::read_component));
        }
    )*};
}

built_in!(2, 3);

#[cfg(feature = "glam")]
arrays! {
    [] glam::Vec2, of f32: |parts| read_array::<_, 2>(parts, f32::read_component);
    [] glam::Vec3, of f32: |parts| read_array::<_, 3>(parts, f32::read_component);
    [] glam::Vec3A, of f32: |parts| read_array::<_, 3>(parts, f32::read_component);
    [] glam::DVec2, of f64: |parts| read_array::<_, 2>(parts, f64::read_component);
    [] glam::DVec3, of f64: |parts| read_array::<_, 3>(parts, f64::read_component);
}

#[cfg(feature = "nalgebra")]
#[diagnostic::do_not_recommend]
impl<T: TextRepresentation + nalgebra::Scalar, const N: usize> TextRepresentation for nalgebra::SVector<T, N> {
    const ELEMENT: NumberType = T::ELEMENT;

    fn read_component(components: &mut Components<'_>) -> Result<Self, ParseError> {
        read_array::<T, N>(components, T::read_component).map(Self::from)
    }

    /// Its own `Display` draws a box.
    fn write(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_list().entries(self.iter().map(|item| core::fmt::from_fn(|f| item.write(f)))).finish()
    }
}

#[cfg(feature = "num-complex")]
#[diagnostic::do_not_recommend]
impl<T: super::representation::Primitive + num_traits::Num + PartialOrd + Clone> TextRepresentation
    for num_complex::Complex<T>
{
    const ELEMENT: NumberType = T::ELEMENT;

    fn read_component(components: &mut Components<'_>) -> Result<Self, ParseError> {
        let [re, im] = components.complex()?.map(T::from_value);
        Ok(Self { re, im })
    }

    /// A real number will do, as in `4.7 kΩ`.
    fn read(
        text: &str,
        target: &quantkind_parse::Target,
        vocabulary: &quantkind_parse::Vocabulary,
    ) -> Result<Self, ParseError> {
        if quantkind_parse::has_components(text) {
            target.read_components(text, vocabulary, Self::read_component)
        } else {
            T::read(text, target, vocabulary).map(Self::from)
        }
    }
}
