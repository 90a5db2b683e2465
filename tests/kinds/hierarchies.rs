//! The trees of length and energy, and the three ways to move within one.

use quantkind::Conversion::{Cast, Explicit, Implicit, Never};
use quantkind::si::symbols::{J, N, cm, kJ, kg, km, m, s};
use quantkind::{Per, Pow, Quantity, Times, conversion, isq, si};

use crate::{assert_same, describe};

type Metres<S> = Quantity<S, si::Metre>;
type Joules<S> = Quantity<S, si::Joule>;

#[test]
fn a_crate_tells_its_three_sides_apart() {
    fn capacity(
        length: Metres<isq::Length>,
        width: Metres<isq::Width>,
        height: Metres<isq::Height>,
    ) -> Quantity<isq::Volume, si::Litre> {
        let floor = isq::area(length * width);
        (floor * height).convert()
    }
    assert_eq!(capacity(isq::length(1.5 * m), isq::width(0.5 * m), isq::height(0.25 * m)).to_string(), "187.5 L");
}

#[test]
fn another_name_is_the_same_quantity() {
    assert_same::<isq::Breadth, isq::Width>();
    assert_same::<isq::Depth, isq::Height>();
    assert_same::<isq::Altitude, isq::Height>();
    assert_same::<isq::ArcLength, isq::PathLength>();
    assert_same::<isq::ThermodynamicEnergy, isq::InternalEnergy>();
    assert_same::<isq::GibbsFunction, isq::GibbsEnergy>();
    assert_eq!(describe(isq::altitude(900.0 * m)), "height: 900 m");
}

#[test]
fn the_levels_are_ordered() {
    assert!(Never < Cast && Cast < Explicit && Explicit < Implicit);
}

#[test]
fn a_radius_is_a_width_and_a_length() {
    let radius = isq::radius(35.0 * cm);
    let width: Metres<isq::Width> = radius.convert();
    let length: Metres<isq::Length> = radius.convert();
    assert_eq!([width.value(), length.value()], [0.35, 0.35]);
}

#[test]
fn a_length_becomes_a_radius_when_the_program_says_so() {
    assert_eq!(conversion::<isq::Length, isq::Width>(), Explicit);
    assert_eq!(conversion::<isq::Width, isq::Radius>(), Explicit);
    let length = isq::length(6.0 * km);
    assert_eq!(describe(isq::width(length)), "width: 6 km");
    assert_eq!(describe(length.explicit::<isq::Radius>()), "radius: 6 km");
}

#[test]
fn a_cast_lays_a_height_on_its_side() {
    assert_eq!(describe(isq::height(80.0 * cm).cast::<isq::Width>()), "width: 80 cm");
}

#[test]
fn each_form_accepts_the_levels_above_it() {
    let width = isq::width(3.0 * m);
    assert_eq!(describe(isq::length(width)), "length: 3 m");
    assert_eq!(describe(width.explicit::<isq::Width>()), "width: 3 m");
    assert_eq!(describe(width.cast::<isq::Length>()), "length: 3 m");
    assert_eq!(describe(width.cast::<isq::Diameter>()), "diameter: 3 m");
}

#[test]
fn a_number_times_a_unit_is_any_quantity_of_the_kind() {
    let height: Metres<isq::Height> = (2.0 * km).convert();
    let heat: Joules<isq::Heat> = (4.0 * kJ).convert();
    assert_eq!([height.value(), heat.value()], [2000.0, 4000.0]);
}

#[test]
fn any_mass_and_lengths_over_a_time_squared_are_an_energy() {
    let product = isq::mass(3.0 * kg) * isq::height(4.0 * m) * isq::width(5.0 * m) / isq::period(2.0 * s).pow::<2>();
    let energy: Joules<isq::Energy> = product.convert();
    assert_eq!(energy.value(), 15.0);
}

#[test]
fn a_special_energy_is_claimed_explicitly() {
    type FromBases = Per<Times<isq::Mass, Pow<isq::Length, 2>>, Pow<isq::Duration, 2>>;
    assert_eq!(conversion::<FromBases, isq::Energy>(), Implicit);
    assert_eq!(conversion::<FromBases, isq::GravitationalPotentialEnergy>(), Explicit);
    assert_eq!(conversion::<isq::Energy, isq::MechanicalEnergy>(), Explicit);
    assert_eq!(conversion::<isq::Energy, isq::GravitationalPotentialEnergy>(), Explicit);
    assert_eq!(describe(isq::mechanical_energy(isq::energy(7.0 * J))), "mechanical_energy: 7 J");
}

#[test]
fn each_equation_gives_its_own_energy() {
    let mass = isq::mass(4.0 * kg);
    let gravity = isq::acceleration_of_free_fall(1.625 * m / (s * s));
    let (stiffness, squeeze) = (isq::spring_constant(64.0 * N / m), isq::amount_of_compression(0.25 * m));

    let lifted: Joules<isq::GravitationalPotentialEnergy> = (mass * gravity * isq::height(2.0 * m)).convert();
    let wound: Joules<isq::ElasticPotentialEnergy> = (stiffness * squeeze * squeeze / 2.0).convert();
    let moving: Joules<isq::KineticEnergy> = (mass * isq::speed(3.0 * m / s).pow::<2>() / 2.0).convert();

    assert_eq!(describe(lifted + wound), "potential_energy: 15 J");
    assert_eq!(describe(lifted + wound + moving), "mechanical_energy: 33 J");
    assert_eq!(describe(moving + isq::gibbs_energy(2.0 * J)), "energy: 20 J");
}

#[test]
fn fuel_consumption_is_a_kind_apart_from_area() {
    mod motoring {
        quantkind::quantity_system! {
            extends quantkind::isq;
            fuel_volume: volume;
            fuel_consumption: fuel_volume / distance;
        }
    }
    let (fuel, trip) = (motoring::fuel_volume(30.0 * si::litre), isq::distance(480.0 * km));
    let thirst: Quantity<motoring::FuelConsumption, Per<si::Litre, si::Kilo<si::Metre>>> = (fuel / trip).convert();
    assert_eq!(thirst.to_string(), "0.0625 L/km");
    assert_eq!(conversion::<motoring::FuelConsumption, isq::Area>(), Never);
    assert!(!quantkind::addable::<motoring::FuelConsumption, isq::Area>());
}
