//! Scalars, vectors and tensors, real and complex.

mod markers;
pub(crate) mod representation;

pub use markers::{Character, ComplexScalar, ComplexTensor, ComplexVector, RealScalar, RealTensor, RealVector};
pub use quantkind_base::{Field, Order};
