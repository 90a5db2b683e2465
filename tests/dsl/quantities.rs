//! Each way to define a quantity, in a system that extends nothing.

use quantkind::{Conversion, Dimensionless, Kind, KindOf, Per, Pow, Quantity, Times, Vector, addable, conversion};

use crate::same;

mod tiny {
    quantkind::quantity_system! {
        width: length;
        angular_measure: dimensionless, is_kind, arc_length/radius;
        radian = "rad" kind_of angular_measure;

        length: base "L";
        duration: base "T";
        radius: width;
        arc_length: length;
        breadth = width;
        displacement: length, vector;
        speed: length / duration;
        velocity: speed, displacement / duration;
        slenderness: length / width;
        head: length, is_kind;
        root_time: duration^(1/2);
        wide: length^20;
        wider: wide^2;

        metre = "m" kind_of length;
        second = "s" kind_of duration;
    }
}
use tiny::{metre, second};

#[test]
fn definitions_come_in_any_order() {
    let angle: Quantity<tiny::AngularMeasure, tiny::Radian> =
        (tiny::arc_length(3.0 * metre) / tiny::radius(2.0 * metre)).convert();
    assert_eq!(angle.to_string(), "1.5 rad");
}

#[test]
fn a_child_converts_up_implicitly_down_explicitly_and_sideways_by_a_cast() {
    assert_eq!(conversion::<tiny::Radius, tiny::Length>(), Conversion::Implicit);
    assert_eq!(conversion::<tiny::Length, tiny::Radius>(), Conversion::Explicit);
    assert_eq!(conversion::<tiny::ArcLength, tiny::Radius>(), Conversion::Cast);
}

#[test]
fn a_base_quantity_is_unrelated_to_its_namesake() {
    assert_eq!(conversion::<tiny::Length, quantkind::isq::Length>(), Conversion::Never);
}

#[test]
fn an_alias_is_the_same_quantity() {
    assert!(same::<tiny::Breadth, tiny::Width>());
    assert_eq!(tiny::breadth(2.0 * metre), tiny::Width::new(2.0, metre));
}

#[test]
fn a_subkind_stands_apart_from_its_parent() {
    assert!(same::<Kind<tiny::Head>, KindOf<tiny::Head>>());
    assert!(!addable::<tiny::Head, tiny::Length>());
}

#[test]
fn an_equation_says_which_products_convert() {
    assert_eq!(conversion::<Per<tiny::Displacement, tiny::Duration>, tiny::Velocity>(), Conversion::Implicit);
    assert_eq!(conversion::<Per<tiny::Length, tiny::Duration>, tiny::Velocity>(), Conversion::Explicit);
}

#[test]
fn a_root_of_dimension_one_is_a_child_of_dimensionless() {
    assert!(same::<Kind<tiny::Slenderness>, KindOf<Dimensionless>>());
}

#[test]
fn fractional_and_wide_exponents_agree_with_the_engine() {
    assert_eq!(conversion::<Pow<tiny::Duration, 1, 2>, tiny::RootTime>(), Conversion::Implicit);
    assert_eq!(conversion::<Times<tiny::RootTime, tiny::RootTime>, tiny::Duration>(), Conversion::Implicit);
    assert_eq!(conversion::<Times<tiny::Wide, tiny::Wide>, tiny::Wider>(), Conversion::Implicit);
}

#[test]
fn an_equation_gives_its_character() {
    let velocity = tiny::Velocity::new(Vector::new([3.0, 4.0]), metre / second);
    assert_eq!(velocity.norm(), tiny::Speed::new(5.0, metre / second));
}

#[test]
fn a_signed_component_has_a_norm() {
    mod magnitudes {
        quantkind::quantity_system! {
            extends quantkind::isq;
            offset: length;
            drift: norm(offset) / duration;
        }
    }
    assert_eq!(
        conversion::<Per<magnitudes::Offset, quantkind::isq::Duration>, magnitudes::Drift>(),
        Conversion::Implicit
    );
}
