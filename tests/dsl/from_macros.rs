//! Systems that another macro writes.

use quantkind::{Conversion, conversion, si};

macro_rules! currency {
    ($module:ident) => {
        mod $module {
            quantkind::quantity_system! {
                money: base "¤";
                coin = "c" kind_of money;
            }
        }
    };
}
currency!(north);
currency!(south);

#[test]
fn one_macro_expanded_twice_gives_two_systems() {
    assert_eq!(conversion::<north::Money, south::Money>(), Conversion::Never);
    assert_eq!((6 * north::coin / (2 * south::coin)).to_string(), "3 c/c");
}

macro_rules! fraction_of_a_metre {
    ($system:path, $(#[$docs:meta])* $name:ident, $symbol:literal, $divisor:expr) => {
        quantkind::quantity_system! {
            extends $system;
            $(#[$docs])*
            $name = $symbol metre / $divisor;
        }
    };
}

mod fractions {
    fraction_of_a_metre!(
        quantkind::si,
        /// A sixth of a metre.
        sixth,
        "sx",
        2 * 3
    );
}

mod further {
    quantkind::quantity_system! {
        extends super::fractions;
        twelfth = "tw" sixth / 2;
    }
}

#[test]
fn an_expression_from_a_macro_is_one_factor() {
    assert_eq!((1 * si::metre).value_in(fractions::sixth), 6);
    assert_eq!((1 * si::metre).value_in(further::twelfth), 12);
}
