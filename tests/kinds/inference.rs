//! Literals need no suffix, and methods can be called on what they make.

use std::any::type_name_of_val;

use quantkind::si::symbols::{km, m, s};
use quantkind::{One, Quantity, QuantityIn, isq, si};

use self::screen::{PixelX, pixel_x};
use crate::describe;

mod screen {
    quantkind::quantity_system! {
        pixel_x: dimensionless, is_kind;
    }
}

#[test]
fn a_literal_times_a_unit_is_an_f64_or_an_i64() {
    assert_eq!(type_name_of_val(&(2.0 * m).value()), "f64");
    assert_eq!(type_name_of_val(&(2 * m).value()), "i64");
    assert_eq!((2.0 / s).to_string(), "2 1/s");
}

#[test]
fn a_constructor_takes_the_default_type_of_its_literal() {
    assert_eq!(type_name_of_val(&Quantity::new(2.0, m).value()), "f64");
    assert_eq!(type_name_of_val(&isq::Height::new(2, m).value()), "i32");
}

#[test]
fn a_constructor_takes_the_type_that_the_context_wants() {
    let short: QuantityIn<si::Metre, f32> = Quantity::new(2.0, m);
    let column: Quantity<PixelX, One, u16> = pixel_x(640);
    assert_eq!((short.value(), column.value()), (2.0_f32, 640_u16));
    assert_eq!((short + Quantity::new(1.0, m)).value(), 3.0_f32);
    assert_eq!((column - pixel_x(40)).value(), 600_u16);
}

#[test]
fn an_untyped_quantity_converts_and_prints() {
    assert_eq!(Quantity::new(2.0, km).to(m).to_string(), "2000 m");
    assert_eq!(Quantity::new(2, km).value_in(m), 2000);
    let length: Quantity<isq::Length, si::Metre, f32> = isq::Height::new(2.0, km).convert();
    assert_eq!(length.value(), 2000.0);
}

#[test]
fn untyped_quantities_take_part_in_arithmetic() {
    assert_eq!(describe(pixel_x(10) * 2), "pixel_x: 20");
    assert_eq!((pixel_x(10) / 2 + pixel_x(1)).value(), 6);
    assert_eq!((Quantity::new(2.0, m) * 1.5).to_string(), "3 m");
    assert_eq!((Quantity::new(6.0, m) / Quantity::new(2.0, s)).to_string(), "3 m/s");
    assert_eq!((Quantity::new(1.0, km) + 5.0 * m).to_string(), "1005 m");
    assert!(Quantity::new(1, km) > Quantity::new(999, m));
}

#[test]
fn a_literal_on_the_left_takes_the_type_of_the_quantity() {
    assert_eq!((2 * pixel_x(10_u8)).value(), 20_u8);
    assert_eq!((0.5 * Quantity::new(3.0_f32, m)).value(), 1.5_f32);
    assert_eq!(describe(2 * pixel_x(10)), "pixel_x: 20");
}

#[test]
fn a_change_of_unit_leaves_the_spec_to_be_inferred() {
    let height: Quantity<_, si::Metre> = isq::height(2.0 * km).to(m);
    assert_eq!(describe(height), "height: 2000 m");
}
