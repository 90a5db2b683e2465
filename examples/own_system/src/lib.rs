//! The quantities of a bakery, and the sums that a baker does with them.
//!
//! Another crate builds on these with `extends bakery;`.
//!
//! ```
//! use quantkind::percent;
//!
//! let flour = bakery::flour_mass(2.0 * bakery::sack);
//! let water = bakery::plan::water_for(flour, bakery::hydration(75.0 * percent));
//! assert_eq!(water.to_string(), "37.5 kg");
//! ```
#![no_std]

// The functions have a module of their own, where a unit's constant cannot capture a parameter of the same name.
pub mod plan;

quantkind::quantity_system! {
    extends quantkind::isq, quantkind::si;

    /// The mass of anything that goes into a dough.
    ingredient_mass: mass;
    /// The mass of the flour.
    flour_mass: ingredient_mass;
    /// The mass of the water.
    water_mass: ingredient_mass;
    /// How wet a dough is.
    hydration: dimensionless, water_mass / flour_mass;

    /// A number of loaves.
    loaf_count: dimensionless, is_kind;
    /// A number of baking trays.
    tray_count: dimensionless, is_kind;
    /// How fast loaves leave the oven.
    throughput: loaf_count / duration;

    /// One loaf.
    #[unit(plural = "loaves")]
    loaf = "loaf" kind_of loaf_count;
    /// Thirteen loaves.
    bakers_dozen = "bdz" 13 * loaf;
    /// A sack, as the mill delivers it.
    sack = "sack" 25 * kilogram;
}
