//! The origins that points are measured from.

use core::marker::PhantomData;

use quantkind_base::OriginInfo;

use crate::engine::key::{End, Key};
use crate::engine::list::List;
use crate::engine::term::Term;
use crate::{Dimensionless, KindOf, One};

/// What the generator implements for each origin.
pub trait NamedOrigin: Sized + 'static {
    /// Its identity. That of the natural zero is empty.
    type Key: Key;
    /// The independent origin, or the natural zero, that it is measured from in the end.
    type Root: NamedOrigin;
    /// The quantity that it is an origin of.
    type Spec: Term;
    /// The unit in which its offset is written.
    type Unit: List;
    /// The same at run time, for all but the natural zero.
    const INFO: Option<&'static OriginInfo>;
}

/// The zero that a quantity has by its nature, such as absolute zero for a temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NaturalZero {}

impl NamedOrigin for NaturalZero {
    type Key = End;
    type Root = Self;
    type Spec = KindOf<Dimensionless>;
    type Unit = One;
    const INFO: Option<&'static OriginInfo> = None;
}

/// The origin `O` as a value.
pub struct OriginValue<O>(PhantomData<fn() -> O>);

/// The value of an origin.
#[must_use]
pub const fn origin<O>() -> OriginValue<O> {
    OriginValue(PhantomData)
}
