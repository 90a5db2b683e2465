use quantkind::si::symbols::{h, kJ, kg, km, m, s};
use quantkind::{Per, Quantity, isq, si};

mod road {
    quantkind::quantity_system! {
        extends quantkind::isq, quantkind::si;

        mean_speed: speed;
    }
}

fn trip(kilometres: f64, hours: f64, kilograms: f64) -> (f64, f64) {
    let speed: Quantity<_, Per<si::Metre, si::Second>> = road::mean_speed(kilometres * km / (hours * h)).to(m / s);
    let energy: Quantity<isq::Energy, si::Joule> = (kilograms * kg * speed * speed / 2.0).convert();
    (speed.value(), energy.value_in(kJ))
}
