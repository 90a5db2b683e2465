//! A small system of our own on top of the ISQ and the SI: can this pump lift these liquids?
//!
//! A column of mercury and a column of water are both heights, but a metre of one is not a metre of the
//! other. Marked `is_kind`, they neither add nor compare until physics has turned one into the other.

use quantkind::si::symbols::{kPa, kg, m, mm, s};
use quantkind::{ConvertsTo, One, Quantity, isq, si};

use hydraulics::{FluidHead, SpecificGravity, WaterHead, fluid_head, specific_gravity, water_head};

mod hydraulics {
    quantkind::quantity_system! {
        extends quantkind::isq, quantkind::si;

        /// The height of a column of the liquid that is pumped.
        fluid_head: height, is_kind;
        /// The height of the column of water that presses as hard.
        water_head: height, is_kind;
        /// The density of a liquid over that of water.
        specific_gravity: dimensionless;
    }
}

type Metres<S> = Quantity<S, si::Metre>;

/// What the pump can lift, as its data sheet gives it.
const PUMP_RATING: Metres<WaterHead> = WaterHead::new(20.0, m);

/// The one way from a head of any liquid to a head of water.
fn as_water(head: impl ConvertsTo<Metres<FluidHead>>, gravity: Quantity<SpecificGravity, One>) -> Metres<WaterHead> {
    water_head(isq::height(head.convert()) * gravity)
}

/// The pressure under a column of water.
fn pressure_under(head: Metres<WaterHead>) -> Quantity<isq::Pressure, si::Kilo<si::Pascal>> {
    let density = isq::mass_density(1000.0 * kg / m.pow::<3>());
    let free_fall = isq::acceleration_of_free_fall(9.80665 * m / (s * s));
    (density * free_fall * isq::height(head)).convert()
}

fn main() {
    let duties = [
        ("petrol", fluid_head(24.0 * m), specific_gravity(0.75)),
        ("brine", fluid_head(18.0 * m), specific_gravity(1.2)),
        ("mercury", fluid_head(760.0 * mm).to(m), specific_gravity(13.6)),
    ];

    println!("The pump is rated for {PUMP_RATING} of water.");
    for (liquid, lift, gravity) in duties {
        // `lift <= PUMP_RATING` would get the petrol and the brine wrong, and does not compile.
        let load = as_water(lift, gravity);
        let verdict = if load <= PUMP_RATING { "fine" } else { "too much" };
        let pressure = pressure_under(load);
        println!("{lift:>7} of {liquid:<7} = {load:.1} of water = {pressure:.0}: {verdict}");

        assert_eq!(load.value(), lift.value() * gravity.value());
        assert!((pressure - 9.80665 * load.value() * kPa).abs() < 1e-9 * kPa);
    }
}
