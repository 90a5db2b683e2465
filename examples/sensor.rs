//! Reads a temperature sensor through an ADC, in integers only.
//!
//! The sensor gives 500 mV at 0 °C and 10 mV more for each kelvin. The ADC has 12 bits and a 3.3 V reference.

use quantkind::si::symbols::{mK, mV, uV};
use quantkind::{Point, PointIn, Quantity, QuantityIn, si, usc};

mod board {
    quantkind::quantity_system! {
        extends quantkind::isq, quantkind::si;

        /// One step of the ADC.
        count = "LSB" 3.3 / 4096 * volt;
    }
}

type Sample = QuantityIn<board::Count, u16>;
type Temperature = PointIn<si::Milli<si::DegreeCelsius>, i32>;

/// The sensor's output at 0 °C.
const OUTPUT_AT_ZERO: QuantityIn<si::Milli<si::Volt>, i32> = Quantity::new(500, mV);
/// The ends of the sensor's range, -40 °C and 125 °C.
const OUTPUT_RANGE: [QuantityIn<si::Milli<si::Volt>, u16>; 2] = [Quantity::new(100, mV), Quantity::new(1750, mV)];

/// The temperature, unless the sample is outside the sensor's range.
fn temperature(sample: Sample) -> Option<Temperature> {
    // Counts compare exactly with millivolts, though a count is no whole number of them.
    let [lowest, highest] = OUTPUT_RANGE;
    if sample < lowest || sample > highest {
        return None;
    }

    // `.to(uV)` would not compile, since it could lose a fraction. The difference takes the finer unit.
    let signal = sample.into_rep::<i32>().round_to(uV) - OUTPUT_AT_ZERO;
    let rise = signal.div_to(Quantity::new(10, mV / si::kelvin), mK);
    let mut reading = Point::new(0, si::milli(si::degree_celsius));
    reading += rise;
    Some(reading)
}

fn main() {
    for raw in [0, 310, 621, 931, 2048, 4095] {
        let sample = Sample::from_value(raw);
        print!("{sample:>8} = {:>7}: ", sample.round_to(mV));
        match temperature(sample) {
            Some(reading) => {
                let (celsius, fahrenheit) =
                    (reading.round_to(si::degree_celsius), reading.round_to(usc::degree_fahrenheit));
                println!("{reading}, or about {celsius} or {fahrenheit}");
            }
            None => println!("out of range"),
        }
    }
}
