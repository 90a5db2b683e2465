//! Physical quantities checked at compile time.
#![no_std]

mod dsl;
mod systems;

pub use quantkind_core::*;
#[allow(unused_imports, reason = "every system is optional")]
pub use systems::*;

/// What generated code needs. Not part of the public API.
#[doc(hidden)]
pub mod __private {
    #[allow(unused_imports, reason = "the macro is optional")]
    pub use crate::dsl::private::*;
    pub use quantkind_core::__private::*;
}
