//! The sums come out right.

use bakery::plan::{baking_time, water_for};
use bakery::{bakers_dozen, flour_mass, hydration, loaf, sack, water_mass};
use quantkind::percent;
use quantkind::si::symbols::{g, h, kg, min};

#[test]
fn a_sack_at_half_hydration_takes_half_its_mass_in_water() {
    assert_eq!(water_for(flour_mass(1.0 * sack), hydration(50.0 * percent)), 12.5 * kg);
}

#[test]
fn a_recipe_scales_up_by_its_own_ratio() {
    let recipe = water_mass(375.0 * g) / flour_mass(500.0 * g);
    assert_eq!(water_for(flour_mass(8.0 * kg), recipe), 6.0 * kg);
}

#[test]
fn three_bakers_dozen_at_26_loaves_an_hour_take_90_minutes() {
    assert_eq!(baking_time(3.0 * bakers_dozen, 26.0 * loaf / h), 90.0 * min);
}
