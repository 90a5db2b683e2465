//! Printing, under every option of a format string.

use quantkind::iec::symbols::B;
use quantkind::si::symbols::{A, J, K, N, V, W, cm, deg, h, kW, kg, km, m, mol, rad, s};
use quantkind::{Quantity, Spec, Unit, engineering, isq, one, percent, si, usc, yard_pound};

#[test]
fn factors_come_in_the_customary_order_whatever_order_they_were_multiplied_in() {
    assert_eq!((12 * m * N).to_string(), "12 N·m");
    assert_eq!((6 * h * kW).to_string(), "6 kW·h");
    assert_eq!((50 * A * V).to_string(), "50 V·A");
    assert_eq!((1 * m * m * kg / A / s / s / s).to_string(), "1 kg·m²/(A·s³)");
    assert_eq!((8 * J / K / mol).to_string(), "8 J/(mol·K)");
    assert_eq!((3 * rad * m * N).to_string(), "3 N·m·rad");
}

#[test]
fn the_alternate_form_is_ascii() {
    assert_eq!(format!("{:#}", 4186 * J / K / kg), "4186 J/(kg*K)");
    assert_eq!(format!("{:#}", 5 * si::micro(si::ohm) * m * m), "5 uohm*m^2");
    assert_eq!(format!("{0} {0:#}", 2 / s / m), "2 1/(m·s) 2 1/(m*s)");
    assert_eq!(format!("{0} {0:#}", 2 * V / si::hertz.sqrt()), "2 V/Hz^(1/2) 2 V/Hz^(1/2)");
}

#[test]
fn a_space_stands_before_all_but_the_marks_of_angle() {
    assert_eq!(format!("{0} | {0:#}", 90 * deg), "90° | 90 deg");
    assert_eq!(format!("{0} | {0:#}", 360 * deg / s), "360°/s | 360 deg/s");
    assert_eq!(format!("{0} | {0:#}", 30 * si::arcminute), "30′ | 30'");
    assert_eq!(format!("{} | {} | {}", 50 * percent, 4 * one, 2 * km / m), "50 % | 4 | 2 km/m");
}

#[test]
fn a_symbol_of_several_words_is_bracketed_where_it_could_come_apart() {
    let work = engineering::foot_pound_force;
    assert_eq!(format!("{} | {}", 2 * work / s, 2 * s / work), "2 ft·lbf/s | 2 s/(ft·lbf)");
    assert_eq!((2 * usc::fluid_ounce.pow::<2>()).to_string(), "2 (fl oz)²");
}

#[test]
fn a_difference_in_a_unit_with_its_own_zero_is_marked() {
    let rise = Quantity::delta(5, si::degree_celsius);
    assert_eq!(format!("{rise} | {rise:#} | {}", rise / s), "5 Δ°C | 5 delta_degC | 5 °C/s");
}

#[test]
fn number_options_go_to_the_number_and_width_to_the_whole() {
    let length = 1.5 * m;
    assert_eq!(format!("[{length:9.2}] [{length:<+8}] [{length:*^10}]"), "[   1.50 m] [+1.5 m  ] [**1.5 m***]");
    assert_eq!(format!("[{length:08.2}] [{:08}] [{length:2}]", -1.5 * m), "[001.50 m] [-001.5 m] [1.5 m]");
    assert_eq!(format!("{0:e} | {0:+.1E} | {0:#12.0e}", 1250.0 * m * m), "1.25e3 m² | +1.2E3 m² |      1e3 m^2");
    assert_eq!(format!("[{:>8}]", 5 * si::micro(m) * si::micro(m)), "[   5 µm²]");
}

#[test]
fn a_number_too_long_for_any_buffer_prints_whole() {
    assert_eq!(format!("{:>310}", 1e300 * m), format!("{:>308} m", 1e300));
}

#[test]
fn debug_names_the_spec() {
    assert_eq!(format!("{:?}", isq::height(2.0 * m)), "2.0 m [height]");
    assert_eq!(format!("{:.2?}", 2.0 * m / s), "2.00 m/s [kind_of(length / duration)]");
}

#[test]
fn generic_code_prints_with_no_further_bound() {
    fn show<S: Spec, U: Unit, T: num_traits::Float + std::fmt::Display>(quantity: Quantity<S, U, T>) -> String {
        format!("{quantity:.1} = {}", quantity.auto_prefix())
    }
    assert_eq!(show(Quantity::new(0.1_f32, m)), "0.1 m = 100 mm");
}

#[test]
fn an_automatic_prefix_brings_the_rounded_number_below_1000() {
    assert_eq!(format!("{0:.1} | {0:.3} | {0}", (999_999.0 * W).auto_prefix()), "1.0 MW | 999.999 kW | 999.999 kW");
    assert_eq!(format!("{:.1} | {:.1}", (999.94 * W).auto_prefix(), (-999.96 * W).auto_prefix()), "999.9 W | -1.0 kW");
    assert_eq!(format!("{} | {}", (0.0011 * m).auto_prefix(), (250 * cm).auto_prefix()), "1.1 mm | 2.5 m");
    assert_eq!(format!("{} | {}", (1500 * kg).auto_prefix(), (2e6 * m * m).auto_prefix()), "1.5 Mg | 2 km²");
    assert_eq!(format!("[{:>#8}]", (2e-6 * s).auto_prefix()), "[    2 us]");
}

#[test]
fn a_binary_prefix_steps_by_1024() {
    assert_eq!(format!("{} | {}", (1000 * B).auto_binary_prefix(), (1000 * B).auto_prefix()), "1000 B | 1 kB");
    assert_eq!(format!("{:.1}", (1_048_575 * B).auto_binary_prefix()), "1.0 MiB");
    assert_eq!((0.5 * B).auto_binary_prefix().to_string(), "0.5 B");
}

#[test]
fn what_no_prefix_suits_prints_as_it_is() {
    assert_eq!(format!("{} | {}", (0.0 * km).auto_prefix(), (f64::INFINITY * km).auto_prefix()), "0 km | inf km");
    assert_eq!(
        format!("{} | {}", (5000 * yard_pound::foot).auto_prefix(), (5000 / s).auto_prefix()),
        "5000 ft | 5000 1/s"
    );
    assert_eq!((5000 * km).auto_binary_prefix().to_string(), "5000 km");
}

#[test]
fn a_negative_component_adds_no_brackets() {
    let position = isq::Displacement::new(quantkind::Vector::from([1.0, -2.0]), si::metre);
    assert_eq!(format!("{position:?}"), "Vector([1.0, -2.0]) m [displacement]");
}
