//! Vectors, tensors and complex values: one unit covers all the components.

use num_complex::Complex;
use quantkind::si::symbols::{Pa, m, s};
use quantkind::{One, ParseErrorKind, Per, Quantity, QuantityIn, Tensor, Vector, isq, si};

use crate::{read, refusal};

type Velocity<R = Vector<f64>> = Quantity<isq::Velocity, Per<si::Metre, si::Second>, R>;
type Impedance = Quantity<isq::Impedance, si::Ohm, Complex<f64>>;

#[test]
fn a_complex_value_is_bracketed_and_a_vector_is_not_bracketed_twice() {
    let impedance = Impedance::from_value(Complex::new(3.0, -4.0));
    assert_eq!(
        format!("{impedance} | {impedance:>#17.1} | {impedance:e}"),
        "(3-4i) Ω |    (3.0-4.0i) ohm | (3e0-4e0i) Ω"
    );
    assert_eq!(format!("{:.1}", isq::Velocity::new(Vector::new([1.0, -2.0, 3.0]), m / s)), "[1.0, -2.0, 3.0] m/s");
}

#[test]
fn every_component_is_converted() {
    assert_eq!(read::<Velocity>("[3.6, -7.2,36] km/h").value(), Vector::new([1.0, -2.0, 10.0]));
    assert_eq!(read::<Velocity<Vector<i32, 2>>>("(1,500) km/s").value(), Vector::new([1000, 500_000]));
    assert_eq!(read::<Velocity<glam::Vec3>>("[1, 2, 3] km/s").value(), glam::vec3(1e3, 2e3, 3e3));
    assert_eq!(read::<Velocity<nalgebra::Vector2<f64>>>("[1, 2] km/s").value(), nalgebra::Vector2::new(1e3, 2e3));
    assert_eq!(read::<Impedance>("(3 - 4j) kΩ").value(), Complex::new(3e3, -4e3));
    assert_eq!(read::<Impedance>("4.7 kΩ").value(), Complex::new(4700.0, 0.0));
}

#[test]
fn the_wrong_number_of_components_is_refused() {
    for text in ["[1, 2] m/s", "[1, 2, 3, 4] m/s", "[1, 2, 3 m/s", "1 m/s", "[1, 2, 3]] m/s", "[[1], 2, 3] m/s"] {
        assert_eq!(refusal::<Velocity>(text).kind(), ParseErrorKind::Syntax, "{text}");
    }
    assert_eq!(refusal::<Velocity>("[1, 2, 3]").kind(), ParseErrorKind::MissingUnit);
    assert_eq!(refusal::<Impedance>("3+4i Ω").kind(), ParseErrorKind::Syntax);
}

#[test]
fn they_are_stored_as_text_or_as_bare_components() {
    fn assert_stored_as<T: serde::Serialize + serde::de::DeserializeOwned + PartialEq + std::fmt::Debug>(
        value: &T,
        text: &str,
    ) {
        let json = format!("\"{text}\"");
        assert_eq!(serde_json::to_string(value).unwrap(), json);
        assert_eq!(&serde_json::from_str::<T>(&json).unwrap(), value);
        assert_eq!(&postcard::from_bytes::<T>(&postcard::to_allocvec(value).unwrap()).unwrap(), value);
    }
    assert_stored_as(&isq::Velocity::new(Vector::new([1.0, -2.5, 3.0]), m / s), "[1, -2.5, 3] m/s");
    assert_stored_as(&isq::Stress::new(Tensor::new([[1, 2], [3, -4]]), Pa), "[[1, 2], [3, -4]] Pa");
    assert_stored_as(&Impedance::from_value(Complex::new(-3.0, f64::INFINITY)), "(-3+infi) Ω");
    assert_stored_as(&QuantityIn::<One, _>::from_value(Complex::new(0.5, 1.0)), "0.5+1i");
}
