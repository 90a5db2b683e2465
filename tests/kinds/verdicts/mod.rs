//! The rules of conversions and sums, as a table.
//!
//! Each row gives two specs, what it takes to turn the first into the second, and the spec of their sum.

use quantkind::iec::{ModulationRate, StorageCapacity, TransferRate};
use quantkind::isq::*;
use quantkind::{Common, Conversion, Dimensionless, KindOf, Per, Pow, Times, addable, conversion};

use crate::assert_same;

/// The spec that an equation such as `Mass * Speed^2` or `kind_of(Length / Duration)` writes.
macro_rules! spec {
    (kind_of($($equation:tt)+)) => { KindOf<spec!($($equation)+)> };
    ($($equation:tt)+) => { product!(Dimensionless; * $($equation)+) };
}

/// Takes the factors of an equation into a product, one at a time.
macro_rules! product {
    ($done:ty;) => { $done };
    ($done:ty; * $($rest:tt)+) => { product!($done; Times $($rest)+) };
    ($done:ty; / $($rest:tt)+) => { product!($done; Per $($rest)+) };
    ($done:ty; $by:ident $name:ident^($num:tt/$den:tt) $($rest:tt)*) => {
        product!($by<$done, Pow<$name, $num, $den>>; $($rest)*)
    };
    ($done:ty; $by:ident $name:ident^$power:tt $($rest:tt)*) => { product!($by<$done, Pow<$name, $power>>; $($rest)*) };
    ($done:ty; $by:ident $name:ident $($rest:tt)*) => { product!($by<$done, $name>; $($rest)*) };
}

/// Checks the sum of a row, in both orders.
macro_rules! assert_sum {
    ($row:ident, $left:ty, $right:ty, none) => {
        assert!(!addable::<$left, $right>() && !addable::<$right, $left>(), "{}: there is a sum", $row)
    };
    ($row:ident, $left:ty, $right:ty, [$($sum:tt)+]) => {
        assert!(addable::<$left, $right>() && addable::<$right, $left>(), "{}: there is no sum", $row);
        assert_same::<Common<$left, $right>, spec!($($sum)+)>();
        assert_same::<Common<$right, $left>, spec!($($sum)+)>();
    };
}

/// Makes a test of each group of rows.
macro_rules! verdicts {
    ($($rule:ident { $([$($source:tt)+] to [$($target:tt)+]: $level:ident, sum $sum:tt;)+ })+) => {
        use super::*;

        $(#[test]
        fn $rule() {$({
            type Source = spec!($($source)+);
            type Target = spec!($($target)+);
            let row = stringify!($($source)+ to $($target)+);
            assert_eq!(conversion::<Source, Target>(), Conversion::$level, "{row}");
            assert_sum!(row, Source, Target, $sum);
        })+})+
    };
}

mod named;
mod products;
mod seals;
