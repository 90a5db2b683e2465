//! Compile-time assertions about a system's rules.
//!
//! Each expands to an unnamed constant, which `cargo check` evaluates. A constant cannot format text, so a macro
//! spells out every message that it may need. They bind no name, since a user's unit could capture it.

/// Asserts at compile time what it takes to turn one spec into another.
///
/// The last argument is a variant of [`Conversion`](crate::Conversion), and must be exactly the verdict of
/// [`conversion`](crate::conversion). The assertion is an item, so it may stand in a module or among statements, and
/// cannot name a generic parameter.
///
/// ```
/// use quantkind::{Per, assert_conversion, isq};
///
/// assert_conversion!(isq::Width => isq::Length, Implicit);
/// assert_conversion!(isq::Length => isq::Width, Explicit);
/// assert_conversion!(isq::Height => isq::Width, Cast);
/// assert_conversion!(isq::Frequency => isq::Activity, Never);
/// assert_conversion!(Per<isq::Distance, isq::Duration> => isq::Speed, Implicit);
/// ```
///
/// A wrong one fails `cargo check`, and gives the real verdict:
///
/// ```compile_fail,E0080
/// # use quantkind::{assert_conversion, isq};
/// // `isq::Height => isq::Width` is `Cast`, not `Explicit`: it takes `.cast::<isq::Width>()`
/// assert_conversion!(isq::Height => isq::Width, Explicit);
/// ```
#[macro_export]
macro_rules! assert_conversion {
    ($source:ty => $target:ty, $expected:ident $(,)?) => {
        const _: () = $crate::__private::expect_conversion(
            $crate::conversion::<$source, $target>(),
            $crate::Conversion::$expected,
            $crate::__conversion_messages! {
                $source => $target, $expected;
                "Never": "no conversion or cast allows it";
                "Cast": "it takes `.cast::<", ::core::stringify!($target), ">()`";
                "Explicit": "it takes `.explicit::<", ::core::stringify!($target), ">()`";
                "Implicit": "`.convert()` is enough";
            },
        );
    };
}

/// What [`assert_conversion!`] says of each verdict that it may find.
#[doc(hidden)]
#[macro_export]
macro_rules! __conversion_messages {
    ($source:ty => $target:ty, $expected:ident; $($found:literal: $($advice:expr),+;)*) => {
        [$(::core::concat!(
            "`", ::core::stringify!($source), " => ", ::core::stringify!($target), "` is `", $found, "`, not `",
            ::core::stringify!($expected), "`: ", $($advice),+
        )),*]
    };
}

/// Asserts at compile time that quantities of two specs add and compare.
///
/// It asks [`addable`](crate::addable), and stands wherever [`assert_conversion!`] does.
///
/// ```
/// use quantkind::{assert_addable, isq};
///
/// assert_addable!(isq::Width, isq::Height);
/// ```
#[macro_export]
macro_rules! assert_addable {
    ($left:ty, $right:ty $(,)?) => {
        const _: () = $crate::__private::expect(
            $crate::addable::<$left, $right>(),
            ::core::concat!(
                "`",
                ::core::stringify!($left),
                "` and `",
                ::core::stringify!($right),
                "` neither add nor compare: they differ in kind or in dimension, so convert one first or relate them by an equation",
            ),
        );
    };
}

/// Asserts at compile time that quantities of two specs neither add nor compare.
///
/// It asks [`addable`](crate::addable), and stands wherever [`assert_conversion!`] does.
///
/// ```
/// use quantkind::{assert_not_addable, isq};
///
/// assert_not_addable!(isq::Torque, isq::Energy);
/// assert_not_addable!(isq::Length, isq::Duration);
/// ```
#[macro_export]
macro_rules! assert_not_addable {
    ($left:ty, $right:ty $(,)?) => {
        const _: () = $crate::__private::expect(
            !$crate::addable::<$left, $right>(),
            ::core::concat!(
                "`",
                ::core::stringify!($left),
                "` and `",
                ::core::stringify!($right),
                "` do add and compare: to keep two quantities apart, define one with `is_kind`",
            ),
        );
    };
}

pub mod private {
    use quantkind_core::Conversion;

    /// Fails with `message`, at the caller's line.
    ///
    /// # Panics
    /// Unless `holds`.
    #[track_caller]
    pub const fn expect(holds: bool, message: &str) {
        assert!(holds, "{}", message);
    }

    /// Fails at the caller's line unless the `expected` verdict was `found`. The `messages` run from `Never` up.
    #[track_caller]
    pub const fn expect_conversion(found: Conversion, expected: Conversion, messages: [&str; 4]) {
        expect(found as usize == expected as usize, messages[found as usize]);
    }
}
