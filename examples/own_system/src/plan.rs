//! Planning a bake. Each function takes its arguments in any unit.

use quantkind::{ConvertsTo, One, Per, Quantity, isq, si};

use crate::{FlourMass, Hydration, Loaf, LoafCount, Throughput, WaterMass};

/// A mass of the spec `S`, in kilograms.
pub type Kilograms<S> = Quantity<S, si::Kilogram>;

/// The water that brings this flour to this hydration.
pub fn water_for(
    flour: impl ConvertsTo<Kilograms<FlourMass>>,
    hydration: impl ConvertsTo<Quantity<Hydration, One>>,
) -> Kilograms<WaterMass> {
    // The equation of `hydration` makes this product a mass of water, so it needs no explicit conversion.
    (flour.convert() * hydration.convert()).convert()
}

/// How long an oven takes over an order.
pub fn baking_time(
    order: impl ConvertsTo<Quantity<LoafCount, Loaf>>,
    oven: impl ConvertsTo<Quantity<Throughput, Per<Loaf, si::Hour>>>,
) -> Quantity<isq::Duration, si::Minute> {
    (order.convert() / oven.convert()).convert()
}
