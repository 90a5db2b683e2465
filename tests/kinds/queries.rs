//! What a program can ask of a spec and of a unit.

use quantkind::character::{Field, Order};
use quantkind::isq::*;
use quantkind::si::{Gram, Hour, Joule, Kelvin, Kilo, Kilogram, Litre, Metre, Micro, Newton, Ohm, Second};
use quantkind::{Dimensionless, Kind, KindOf, One, Parent, Per, Pow, Spec, Times, Unit, angular, same_size, si};

use crate::assert_same;

#[test]
fn a_spec_has_the_name_that_defines_it() {
    assert_eq!(RadiusOfCurvature::name().to_string(), "radius_of_curvature");
    assert_eq!(Dimensionless::name().to_string(), "dimensionless");
    assert_eq!(KindOf::<Length>::name().to_string(), "kind_of(length)");
    assert_eq!(Times::<Pow<Speed, 2>, Mass>::name().to_string(), "mass * speed^2");
    assert_eq!(Pow::<Area, -1, 2>::name().to_string(), "1 / area^(1/2)");
}

#[test]
fn a_dimension_is_written_in_the_order_of_the_standard() {
    assert_eq!(Height::dimension().to_string(), "L");
    assert_eq!(Energy::dimension().to_string(), "L² M T⁻²");
    assert_eq!(Voltage::dimension().to_string(), "L² M T⁻³ I⁻¹");
    assert_eq!(Per::<Height, Period>::dimension().to_string(), "L T⁻¹");
    assert_eq!(format!("{:#}", Acceleration::dimension()), "L T^-2");
}

#[test]
fn ratios_and_angles_have_dimension_one() {
    assert_eq!(Per::<Work, Heat>::dimension().to_string(), "1");
    assert_eq!(AngularMeasure::dimension().to_string(), "1");
}

#[test]
fn a_spec_has_an_order_and_a_field() {
    assert_eq!((Height::ORDER, Height::FIELD), (Order::Scalar, Field::Real));
    assert_eq!((Displacement::ORDER, Impedance::FIELD), (Order::Vector, Field::Complex));
}

/// Asserts that each quantity in a chain is the parent of the next.
macro_rules! assert_descent {
    ($($parent:ident $(> $child:ident)+;)+) => {$(assert_descent!(@ $parent $($child)+);)+};
    (@ $leaf:ident) => {};
    (@ $parent:ident $child:ident $($rest:ident)*) => {
        assert_same::<Parent<$child>, $parent>();
        assert_descent!(@ $child $($rest)*);
    };
}

#[test]
fn the_lengths_form_the_tree_of_the_standard() {
    assert_descent! {
        Length > Height;
        Length > Wavelength;
        Length > Width > Radius > RadiusOfCurvature;
        Width > Thickness;
        Width > Diameter;
        Length > PathLength > Distance > RadialDistance;
        Length > Displacement > PositionVector;
    }
}

#[test]
fn the_energies_form_a_tree() {
    assert_descent! {
        Energy > MechanicalEnergy > KineticEnergy;
        MechanicalEnergy > PotentialEnergy > GravitationalPotentialEnergy;
        PotentialEnergy > ElasticPotentialEnergy;
        Energy > Enthalpy > InternalEnergy > HelmholtzEnergy;
        Enthalpy > GibbsEnergy;
        Energy > ActiveEnergy;
    }
}

#[test]
fn the_tree_of_dimension_one_holds_several_kinds() {
    use quantkind::iec::{EquivalentBinaryStorageCapacity, StorageCapacity};
    assert_descent! {
        Dimensionless > DragFactor;
        Dimensionless > AngularMeasure > PhaseAngle;
        Dimensionless > SolidAngularMeasure;
        Dimensionless > StorageCapacity > EquivalentBinaryStorageCapacity;
    }
    assert_same::<Kind<DragFactor>, KindOf<Dimensionless>>();
    assert_same::<Kind<PhaseAngle>, KindOf<AngularMeasure>>();
    assert_same::<Kind<EquivalentBinaryStorageCapacity>, KindOf<StorageCapacity>>();
}

#[test]
fn a_root_is_its_own_parent() {
    assert_same::<Parent<Length>, Length>();
    assert_same::<Parent<Energy>, Energy>();
}

#[test]
fn a_unit_has_a_symbol() {
    assert_eq!(Kilogram::symbol().to_string(), "kg");
    assert_eq!(Per::<Joule, Times<Kelvin, Kilogram>>::symbol().to_string(), "J/(kg·K)");
    assert_eq!(format!("{0} {0:#}", Micro::<Ohm>::symbol()), "µΩ uohm");
    assert_eq!(One::symbol().to_string(), "");
    assert_eq!((3.0 * si::metre / si::hour).unit().to_string(), "m/h");
}

#[test]
fn units_have_one_size_whatever_their_kinds() {
    assert!(same_size::<Joule, Times<Newton, Metre>>());
    assert!(same_size::<Litre, Pow<si::Deci<Metre>, 3>>());
    assert!(same_size::<si::Tonne, si::Mega<Gram>>());
    assert!(same_size::<si::Radian, One>());
}

#[test]
fn units_differ_in_size_by_a_factor_or_a_base() {
    assert!(!same_size::<Kilo<Metre>, Metre>());
    assert!(!same_size::<Hour, Second>());
    assert!(!same_size::<Metre, Second>());
    assert!(!same_size::<angular::Radian, One>());
}

#[test]
fn a_quantity_gives_its_unit_as_a_value() {
    assert_eq!((2.0 * si::metre / si::second).unit(), si::metre.per(si::second));
}
