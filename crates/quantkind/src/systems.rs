//! The shipped systems, each behind its feature.

#[cfg(feature = "angular")]
#[doc(inline)]
pub use quantkind_angular as angular;
#[cfg(feature = "astronomy")]
#[doc(inline)]
pub use quantkind_catalogue::astronomy;
#[cfg(feature = "constants")]
#[doc(inline)]
pub use quantkind_catalogue::constants;
#[cfg(feature = "engineering")]
#[doc(inline)]
pub use quantkind_catalogue::engineering;
#[cfg(feature = "iau")]
#[doc(inline)]
pub use quantkind_catalogue::iau;
#[cfg(feature = "isq_angle")]
#[doc(inline)]
pub use quantkind_catalogue::isq_angle;
#[cfg(feature = "isq_extended")]
#[doc(inline)]
pub use quantkind_catalogue::isq_extended;
#[cfg(feature = "typographic")]
#[doc(inline)]
pub use quantkind_catalogue::typographic;
#[cfg(feature = "yard_pound")]
#[doc(inline)]
pub use quantkind_catalogue::yard_pound;
#[cfg(feature = "iec")]
#[doc(inline)]
pub use quantkind_iec as iec;
#[cfg(feature = "si")]
#[doc(inline)]
pub use quantkind_si as si;

/// The International System of Quantities (ISO 80000): what is measured, whatever the unit.
///
/// Each quantity is a type, such as [`Height`](isq::Height), and a function that names a value as one, such as
/// [`height()`](isq::height()). The feature `isq_extended` adds the quantities of that module to this one.
#[cfg(feature = "isq")]
pub mod isq {
    #[cfg(feature = "isq_extended")]
    pub use crate::isq_extended::*;
    // Every system has these three names. The wider system's win, so that `extends quantkind::isq` sees it all.
    #[cfg(feature = "isq_extended")]
    #[doc(hidden)]
    pub use crate::isq_extended::{__quantity_system, UNITS, symbols};
    #[doc(inline)]
    pub use quantkind_isq::*;
}

/// British imperial units, with all those of [`yard_pound`].
#[cfg(feature = "imperial")]
pub mod imperial {
    #[doc(inline)]
    pub use quantkind_catalogue::imperial::*;

    /// Short names for these units. Import only those that you use: a constant captures `let` patterns.
    pub mod symbols {
        pub use crate::yard_pound::symbols::*;
        #[doc(inline)]
        pub use quantkind_catalogue::imperial::symbols::*;
    }
}

/// United States customary units, with all those of [`yard_pound`].
#[cfg(feature = "usc")]
pub mod usc {
    #[doc(inline)]
    pub use quantkind_catalogue::usc::*;

    /// Short names for these units. Import only those that you use: a constant captures `let` patterns.
    pub mod symbols {
        pub use crate::yard_pound::symbols::*;
        // The retired survey league has this symbol too.
        pub use crate::yard_pound::symbols::lea;
        #[doc(inline)]
        pub use quantkind_catalogue::usc::symbols::*;
    }
}

/// The centimetre-gram-second system. Its electromagnetic units have their SI dimensions.
#[cfg(feature = "cgs")]
pub mod cgs {
    #[doc(inline)]
    pub use quantkind_catalogue::cgs::*;

    /// Short names for these units. Import only those that you use: a constant captures `let` patterns.
    pub mod symbols {
        pub use crate::si::symbols::{cm, g, s};
        #[doc(inline)]
        pub use quantkind_catalogue::cgs::symbols::*;
    }
}
