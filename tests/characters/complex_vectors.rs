//! Both axes at once: vectors and tensors of complex numbers.

use num_complex::Complex;
use quantkind::si::symbols::{F, V, kV, m};
use quantkind::{Per, Quantity, Tensor, Vector, isq, si};

use self::waves::{ComplexPermittivity, FieldPhasor};
use crate::spec_of;

mod waves {
    quantkind::quantity_system! {
        extends quantkind::isq;
        field_phasor: electric_field_strength, complex;
        complex_permittivity: permittivity, tensor, complex;
    }
}

type Field<R> = Quantity<FieldPhasor, Per<si::Volt, si::Metre>, R>;

const ZERO: Complex<f64> = Complex::new(0.0, 0.0);
const COMPONENTS: [Complex<f64>; 2] = [Complex::new(1.0, 2.0), Complex::new(4.0, -2.0)];
const FIELD: Field<Vector<Complex<f64>, 2>> = FieldPhasor::new(Vector::new(COMPONENTS), V.per(m));

#[test]
fn the_parts_are_real_vectors_of_the_real_ancestor() {
    assert_eq!(FIELD.re().value(), Vector::new([1.0, 4.0]));
    assert_eq!(FIELD.im().value(), Vector::new([2.0, -2.0]));
    assert_eq!(spec_of(FIELD.re()), "electric_field_strength");
    assert_eq!(Field::<Vector<Complex<f64>, 2>>::from_parts(FIELD.re(), -FIELD.im()), FIELD.conj());
}

#[test]
fn the_magnitude_is_real() {
    assert_eq!(FIELD.norm().value(), 5.0);
    assert_eq!(spec_of(FIELD.norm()), "electric_field_strength");
}

#[test]
fn the_scalar_product_conjugates_only_when_asked() {
    assert_eq!(FIELD.dot(FIELD).value(), Complex::new(9.0, -12.0));
    assert_eq!(FIELD.dot(FIELD.conj()).value(), Complex::new(25.0, 0.0));
}

#[test]
fn a_component_is_a_complex_scalar() {
    assert_eq!(FIELD.component(1).value(), COMPONENTS[1]);
    assert_eq!(FIELD.along(Vector::new([-3.0, 0.0])).value(), -COMPONENTS[0]);
}

#[test]
fn a_field_along_a_real_step_is_a_complex_voltage() {
    let step = isq::Displacement::new(Vector::new([2.0, 1.0]), m);
    assert_eq!(FIELD.dot(step).value_in(V), Complex::new(6.0, 2.0));
}

#[test]
fn real_and_complex_numbers_scale_it() {
    assert_eq!((FIELD * 2.0).re().value(), Vector::new([2.0, 8.0]));
    assert_eq!((FIELD * Complex::new(0.0, 1.0)).re(), -FIELD.im());
}

#[test]
fn a_change_of_unit_scales_every_part_of_every_component() {
    let strong = FieldPhasor::new(Vector::new(COMPONENTS), kV / m);
    assert_eq!(strong.value_in(V / m), Vector::new([Complex::new(1000.0, 2000.0), Complex::new(4000.0, -2000.0)]));
}

#[test]
fn a_complex_tensor_acts_on_a_complex_vector() {
    let rows = [[Complex::new(2.0, -1.0), ZERO], [ZERO, Complex::new(3.0, 0.0)]];
    let flux = ComplexPermittivity::new(Tensor::new(rows), F / m).dot(FIELD);
    assert_eq!(flux.value(), Vector::new([Complex::new(4.0, 3.0), Complex::new(12.0, -6.0)]));
}

#[test]
fn nalgebra_holds_complex_vectors_too() {
    let field = FieldPhasor::new(nalgebra::Vector2::from(COMPONENTS), kV / m);
    assert_eq!(field.im().value_in(V / m), nalgebra::Vector2::new(2000.0, -2000.0));
    assert_eq!(field.norm().value(), 5.0);
    assert_eq!(field.dot(field.conj()).value(), Complex::new(25.0, 0.0));
}
