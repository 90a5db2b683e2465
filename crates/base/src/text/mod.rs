//! Writing units and dimensions, without allocating.

mod dimension;
mod power;
mod sorted;
mod unit;

pub use dimension::write_dimension;
pub use power::write_power;
pub use unit::{is_spaced, lone_factor, write_unit, write_unit_with};
