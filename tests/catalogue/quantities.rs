//! The trees of the ISQ and of IEC 80000-13.

use quantkind::character::{Field, Order};
use quantkind::{Kind, Parent, Spec, iec, isq};

/// The parent, kind, character and dimension of a quantity.
fn facts<S: Spec, ItsParent: Spec, ItsKind: Spec>() -> (String, String, Field, Order, String) {
    let dimension = format!("{:#}", S::dimension()).replace("Theta", "Θ");
    (ItsParent::name().to_string(), ItsKind::name().to_string(), S::FIELD, S::ORDER, dimension)
}

#[test]
fn every_quantity_has_its_parent_kind_character_and_dimension() {
    macro_rules! quantities {
        ($($spec:ty: $parent:ident, $kind:ident, $field:ident $order:ident, $dimension:literal;)*) => {
            vec![$((
                stringify!($spec),
                facts::<$spec, Parent<$spec>, Kind<$spec>>(),
                (stringify!($parent), concat!("kind_of(", stringify!($kind), ")"), Field::$field, Order::$order, $dimension),
            )),*]
        };
    }
    for (name, (parent, kind, field, order, dimension), expected) in include!("tables/quantities.rs") {
        assert_eq!((&*parent, &*kind, field, order, &*dimension), expected, "{name}");
    }
}

#[test]
fn every_other_name_is_the_quantity_itself() {
    macro_rules! aliases {
        ($($alias:ty = $name:ident;)*) => {
            [$((<$alias>::name().to_string(), stringify!($name))),*]
        };
    }
    for (found, expected) in include!("tables/aliases.rs") {
        assert_eq!(found, expected);
    }
}
