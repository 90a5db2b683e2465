//! Exact constants cancel exactly, so that even integers pass through them.

use quantkind::constants::{
    avogadro_constant, boltzmann_constant, conductance_quantum, elementary_charge, faraday_constant,
    josephson_constant, magnetic_flux_quantum, molar_gas_constant, newtonian_constant_of_gravitation, planck_constant,
    reduced_planck_constant, speed_of_light, standard_gravity, von_klitzing_constant,
};
use quantkind::{astronomy, engineering, iau, one, si, yard_pound};

#[test]
fn derived_constants_are_exact_products_of_the_defining_ones() {
    assert_eq!((1 * molar_gas_constant).value_in(avogadro_constant * boltzmann_constant), 1);
    assert_eq!((1 * faraday_constant).value_in(avogadro_constant * elementary_charge), 1);
    assert_eq!((1 * josephson_constant * magnetic_flux_quantum).value_in(one), 1);
    assert_eq!((1 * von_klitzing_constant * conductance_quantum).value_in(one), 2);
}

#[test]
fn pi_cancels_between_the_two_planck_constants() {
    assert_eq!((1 * reduced_planck_constant * engineering::revolution / si::radian).value_in(planck_constant), 1);
}

#[test]
fn units_built_on_constants_give_them_back() {
    assert_eq!((1 * si::electronvolt).value_in(elementary_charge * si::volt), 1);
    assert_eq!((1 * astronomy::light_year).value_in(speed_of_light * astronomy::julian_year), 1);
    assert_eq!((1 * yard_pound::pound_force).value_in(yard_pound::pound * standard_gravity), 1);
    assert_eq!(
        (1 * iau::solar_mass * newtonian_constant_of_gravitation).value_in(iau::nominal_solar_mass_parameter),
        1
    );
}

#[test]
fn a_constant_stays_a_symbol_until_it_is_converted() {
    let distance = 2.0 * speed_of_light * (3.0 * si::second);
    assert_eq!(distance.value(), 6.0);
    assert_eq!(distance.value_in(si::metre), 1_798_754_748.0);
}
