//! Reads a TOML file with typed quantities, and shows what a wrong unit in it looks like.
//!
//! `cargo run --example config` uses the settings below; give it a path to read a file instead.

use std::error::Error;

use quantkind::{Per, PointIn, Quantity, QuantityIn, isq, si};
use serde::{Deserialize, Serialize};

/// Each field takes any unit of its kind, and holds its own.
#[derive(Deserialize, Serialize)]
struct Pump {
    pipe_diameter: Quantity<isq::Diameter, si::Milli<si::Metre>>,
    flow: QuantityIn<Per<si::Litre, si::Second>>,
    supply: Quantity<isq::Frequency, si::Hertz>,
    cut_out: PointIn<si::DegreeCelsius>,
    service_interval: Quantity<isq::Duration, si::Minute, u32>,
    #[serde(with = "quantkind::bare_number")]
    poll_ms: QuantityIn<si::Milli<si::Second>, u32>,
}

const SETTINGS: &str = r#"
pipe_diameter = "1 1/2 in"
flow = "9 m³/h"
supply = "50 Hz"
cut_out = "176 °F"
service_interval = "2 weeks 12 h"
poll_ms = 250
"#;

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(path) = std::env::args_os().nth(1) {
        return show(&std::fs::read_to_string(path)?);
    }
    show(SETTINGS)?;
    // A rotation is no frequency, although both are per second.
    show(&SETTINGS.replace("50 Hz", "3000 rpm"))
}

fn show(settings: &str) -> Result<(), Box<dyn Error>> {
    match toml::from_str::<Pump>(settings) {
        Ok(pump) => println!("In the program's own units:\n\n{}", toml::to_string(&pump)?),
        Err(error) => println!("Refused:\n\n{error}"),
    }
    Ok(())
}
