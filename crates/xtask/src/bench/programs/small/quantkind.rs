use quantkind::si::symbols::{h, kJ, kg, km, m, s};
use quantkind::{Per, Quantity, isq, si};

fn trip(kilometres: f64, hours: f64, kilograms: f64) -> (f64, f64) {
    let speed: Quantity<isq::Speed, Per<si::Metre, si::Second>> = (kilometres * km / (hours * h)).convert();
    let energy: Quantity<isq::Energy, si::Joule> = (kilograms * kg * speed * speed / 2.0).convert();
    (speed.value_in(m / s), energy.value_in(kJ))
}
