use uom::si::f64::{Energy, Length, Mass, Time, Velocity};
use uom::si::{energy::kilojoule, length::kilometer, mass::kilogram, time::hour, velocity::meter_per_second};

fn trip(kilometres: f64, hours: f64, kilograms: f64) -> (f64, f64) {
    let speed: Velocity = Length::new::<kilometer>(kilometres) / Time::new::<hour>(hours);
    let energy: Energy = Mass::new::<kilogram>(kilograms) * speed * speed / 2.0;
    (speed.get::<meter_per_second>(), energy.get::<kilojoule>())
}
