//! The `quantity_system!` macro.

/// Defines a system of quantities and units in the current module.
///
/// Each definition gives a type in CamelCase and a value under its own name. Definitions may come in any order.
///
/// ```
/// mod hydraulics {
///     quantkind::quantity_system! {
///         extends quantkind::isq, quantkind::si;
///
///         /// The height of a column of the pumped fluid.
///         fluid_head: height, is_kind;
///         specific_gravity: dimensionless;
///         smoot = "smoot" 1.702 * metre;
///     }
/// }
///
/// let head = hydraulics::fluid_head(1000.0 * hydraulics::smoot);
/// assert_eq!(head.value_in(quantkind::si::metre), 1702.0);
/// ```
///
/// | Line | Defines |
/// |---|---|
/// | `extends quantkind::si, crate::optics;` | the systems whose names this one uses |
/// | `length: base "L";` | a base quantity and its dimension symbol |
/// | `width: length;` | a child |
/// | `speed: length / duration;` | the root of a new tree |
/// | `velocity: speed, displacement / duration;` | a child with its own equation |
/// | `angular_measure: dimensionless, is_kind, arc_length / radius;` | a subkind |
/// | `displacement: length, vector;` | a character: `scalar`, `vector`, `tensor`; `real`, `complex` |
/// | `breadth = width;` `kilogram = kilo(gram);` | another name |
/// | `metre = "m" kind_of length;` | a base unit |
/// | `radian = "rad" kind_of angular_measure;` | a unit equal to `one`, for that subkind only |
/// | `foot = "ft" 0.3048 * metre;` | a unit; decimals are exact |
/// | `hertz = "Hz" 1 / second, kind_of frequency;` | a unit for one kind only |
/// | `prefix kilo = "k" 10^3;` | a prefix |
/// | `number ln2 = 0.693147180559945309417232121458;` | a named irrational; `pi` is built in |
/// | `origin ice_point = 273.15 * kelvin;` | an origin, measured from the natural zero |
/// | `origin sea_level: altitude;` | an independent origin |
/// | `origin base_camp = sea_level + 5364 * metre;` | an origin relative to another |
/// | `degree_celsius = "°C" kelvin, origin ice_point;` | a unit with its own zero |
///
/// A unit takes options, as in `#[unit(ascii = "deg", no_space, plural = "feet", spellings("ft."), prefixes(si))]`.
/// The module also gets `symbols`, with the short name of each unit, and `UNITS`, for a parser.
///
/// Use the macro once per module, and not directly in a function's body. It needs the feature `macros`.
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! quantity_system {
    ($($definitions:tt)*) => {
        $crate::__private::define_system! { $crate { $($definitions)* } }
    };
}

/// Stands in for the macro, to say what is missing.
#[cfg(not(feature = "macros"))]
#[doc(hidden)]
#[macro_export]
macro_rules! quantity_system {
    ($($definitions:tt)*) => {
        ::core::compile_error!("`quantity_system!` needs the feature `macros` of quantkind");
    };
}

pub mod private {
    #[cfg(feature = "macros")]
    pub use quantkind_macros::define_system;

    /// The name of a user's system: that of its module.
    #[must_use]
    pub const fn last_segment(path: &'static str) -> &'static str {
        let mut start = path.len();
        while start > 0 && path.as_bytes()[start - 1] != b':' {
            start -= 1;
        }
        path.split_at(start).1
    }
}
