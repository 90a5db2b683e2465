//! Keys, which give atoms an order that holds across crates.
//!
//! A key is a string of hex digits, such as `K3<KA<End>>`. Two keys compare at their first different
//! digit, and a key is less than a longer one that starts with it. Comparing a pair of digits takes
//! two steps: the left one calls the right one's column of the table below.

use core::marker::PhantomData;

use super::definition::Atom;
use super::exponent::{Add, Exponent, Node};
use super::list::{Insert, List};
use super::logic::{Bool, False, True};

/// How the last factor of a list, `Last` to the power `Held`, compares with another atom.
pub trait Ordering {
    /// Whether the two are one atom.
    type IsEqual: Bool;
    /// The list times `New` to the power `Power`. `Whole` is `Rest` with the last factor.
    type Insert<Whole: List, Rest: List, Last: Atom, Held: Exponent, New: Atom, Power: Exponent>: List;
    /// `Then` if the two are one atom, or else `Else`.
    type IfEqual<Then: Exponent, Else: Exponent>: Exponent;
}

/// The last factor comes before the other atom, and so does all the rest.
pub enum Less {}
/// The last factor is the other atom.
pub enum Equal {}
/// The other atom belongs further in.
pub enum Greater {}

impl Ordering for Less {
    type IsEqual = False;
    type Insert<Whole: List, Rest: List, Last: Atom, Held: Exponent, New: Atom, Power: Exponent> =
        Node<Whole, New, Power>;
    type IfEqual<Then: Exponent, Else: Exponent> = Else;
}

impl Ordering for Equal {
    type IsEqual = True;
    type Insert<Whole: List, Rest: List, Last: Atom, Held: Exponent, New: Atom, Power: Exponent> =
        Node<Rest, Last, Add<Held, Power>>;
    type IfEqual<Then: Exponent, Else: Exponent> = Then;
}

impl Ordering for Greater {
    type IsEqual = False;
    type Insert<Whole: List, Rest: List, Last: Atom, Held: Exponent, New: Atom, Power: Exponent> =
        Node<Insert<Rest, New, Power>, Last, Held>;
    type IfEqual<Then: Exponent, Else: Exponent> = Else;
}

pub type Compare<Left, Right> = <Left as Key>::Compare<Right>;
pub type SameKey<Left, Right> = <Compare<Left, Right> as Ordering>::IsEqual;

/// The end of a key.
pub enum End {}

/// One cell of the table: the left digit is less, is greater, or is the same and the tails decide.
macro_rules! cell {
    (<, $left:ty, $right:ty) => { Less };
    (>, $left:ty, $right:ty) => { Greater };
    (=, $left:ty, $right:ty) => { Compare<$left, $right> };
}

macro_rules! digits {
    (@row $digit:ident $own:ident [$($column:ident)*] [$($cell:tt)*]) => {
        /// A hex digit, and the rest of a key.
        pub struct $digit<Tail>(PhantomData<Tail>);

        impl<Tail: Key> Key for $digit<Tail> {
            type Compare<Right: Key> = Right::$own<Tail>;
            type AfterEnd = Less;
            $(type $column<Left: Key> = cell!($cell, Left, Tail);)*
        }
    };
    ($columns:tt $($digit:ident $own:ident $cells:tt)*) => {
        /// A string of hex digits.
        pub trait Key: 'static {
            /// How this key compares with `Right`.
            type Compare<Right: Key>: Ordering;
            /// How the empty key compares with this one.
            type AfterEnd: Ordering;
            $(
                /// How the key that is this digit and then `Left` compares with this one.
                type $own<Left: Key>: Ordering;
            )*
        }

        impl Key for End {
            type Compare<Right: Key> = Right::AfterEnd;
            type AfterEnd = Equal;
            $(type $own<Left: Key> = Greater;)*
        }

        $(digits!(@row $digit $own $columns $cells);)*
    };
}

digits! {
    [On0 On1 On2 On3 On4 On5 On6 On7 On8 On9 OnA OnB OnC OnD OnE OnF]
    K0 On0 [= > > > > > > > > > > > > > > >]
    K1 On1 [< = > > > > > > > > > > > > > >]
    K2 On2 [< < = > > > > > > > > > > > > >]
    K3 On3 [< < < = > > > > > > > > > > > >]
    K4 On4 [< < < < = > > > > > > > > > > >]
    K5 On5 [< < < < < = > > > > > > > > > >]
    K6 On6 [< < < < < < = > > > > > > > > >]
    K7 On7 [< < < < < < < = > > > > > > > >]
    K8 On8 [< < < < < < < < = > > > > > > >]
    K9 On9 [< < < < < < < < < = > > > > > >]
    KA OnA [< < < < < < < < < < = > > > > >]
    KB OnB [< < < < < < < < < < < = > > > >]
    KC OnC [< < < < < < < < < < < < = > > >]
    KD OnD [< < < < < < < < < < < < < = > >]
    KE OnE [< < < < < < < < < < < < < < = >]
    KF OnF [< < < < < < < < < < < < < < < =]
}
