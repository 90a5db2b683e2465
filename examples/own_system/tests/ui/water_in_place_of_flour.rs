use bakery::{hydration, plan, water_mass};
use quantkind::si::kilogram;

fn main() {
    let water = water_mass(6.0 * kilogram);
    let _ = plan::water_for(water, hydration(0.75));
}
