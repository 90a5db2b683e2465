//! Converts a quantity to another unit.
//!
//! ```text
//! $ cargo run --example convert -- "60 mph" km/h
//! 96.56064 km/h
//! $ cargo run --example convert -- "-40 °F" °C --precision 1
//! -40.0 °C
//! ```

use std::process::ExitCode;

use clap::Parser;
use quantkind::AnyQuantity;

/// Converts a quantity to another unit.
#[derive(Parser)]
struct Arguments {
    /// A number and its unit, such as "60 mph" or "5 ft 3 in"
    #[arg(allow_hyphen_values = true)]
    quantity: AnyQuantity,
    /// The unit to convert it to, such as km/h
    unit: String,
    /// Digits after the decimal point
    #[arg(short, long)]
    precision: Option<u8>,
}

fn main() -> ExitCode {
    let Arguments { quantity, unit, precision } = Arguments::parse();
    match (quantity.to(&unit), precision.map(usize::from)) {
        (Ok(converted), Some(precision)) => println!("{converted:.precision$}"),
        (Ok(converted), None) => println!("{converted}"),
        (Err(error), _) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
