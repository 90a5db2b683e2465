//! Code that is generic over a spec, a unit or a float needs no further bound.

use std::fmt::Display;

use quantkind::si::symbols::{N, km, m, mm, s};
use quantkind::{Float, Per, Quantity, Spec, Times, Unit, isq, si};

use crate::describe;

/// Adds, subtracts, scales, compares and prints.
macro_rules! midpoint_report {
    ($first:ident, $second:ident, $two:expr) => {{
        let (low, high) = if $first <= $second { ($first, $second) } else { ($second, $first) };
        let mut middle = low;
        middle += (high - low) / $two;
        assert!(middle * $two == low + high);
        format!("{middle:.1}")
    }};
}

#[test]
fn any_spec_and_unit() {
    fn midpoint<S: Spec, U: Unit>(first: Quantity<S, U>, second: Quantity<S, U>) -> String {
        midpoint_report!(first, second, 2.0)
    }
    assert_eq!(midpoint(isq::height(5.0 * km), isq::height(2.0 * km)), "3.5 km");
    assert_eq!(midpoint(1.0 * N * m, 2.0 * N * m), "1.5 N·m");
}

#[test]
fn any_float_of_num_traits() {
    type Height<T> = Quantity<isq::Height, si::Metre, T>;
    fn midpoint<T: num_traits::Float + Display>(first: Height<T>, second: Height<T>) -> String {
        midpoint_report!(first, second, T::one() + T::one())
    }
    assert_eq!(midpoint(isq::Height::new(1.0_f32, m), isq::Height::new(4.0, m)), "2.5 m");
}

#[test]
fn any_spec_unit_and_float_at_once() {
    fn midpoint<S: Spec, U: Unit, T: Float>(first: Quantity<S, U, T>, second: Quantity<S, U, T>) -> String {
        midpoint_report!(first, second, T::one() + T::one())
    }
    assert_eq!(midpoint(Quantity::new(1.0_f32, s), Quantity::new(2.0, s)), "1.5 s");
    assert_eq!(midpoint(3.0 * m, 9.0 * m), "6.0 m");
}

#[test]
fn a_quantkind_float_also_makes_multiplies_and_converts() {
    fn pace<T: Float>(way: T, time: T) -> Quantity<isq::Speed, Per<si::Metre, si::Second>, T> {
        let way = isq::Distance::new(way, km) + Quantity::new(T::zero(), mm);
        (way / Quantity::new(time, s)).convert()
    }
    assert_eq!(pace(3.0_f32, 200.0).value(), 15.0);
    assert_eq!(pace(3.0_f64, 200.0).value(), 15.0);
}

#[test]
fn a_product_of_any_two_quantities_has_a_type_to_name() {
    fn product<A: Spec, B: Spec, U: Unit, V: Unit>(
        left: Quantity<A, U>,
        right: Quantity<B, V>,
    ) -> Quantity<Times<A, B>, Times<U, V>> {
        left * right
    }
    assert_eq!(describe(product(isq::width(2.0 * m), isq::height(3.0 * m))), "height * width: 6 m²");
}

#[test]
fn a_generic_type_holds_and_orders_quantities() {
    struct Peak<S, U>(Quantity<S, U>);

    impl<S: Spec, U: Unit> Peak<S, U> {
        fn record(&mut self, sample: Quantity<S, U>) {
            if -sample > self.0 || sample > self.0 {
                self.0 = sample.abs();
            }
        }
    }
    let mut peak = Peak(0.0 * N);
    for sample in [3.0, -7.0, 5.0] {
        peak.record(sample * N);
    }
    assert_eq!(peak.0, 7.0 * N);
}
