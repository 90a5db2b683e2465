//! Vectors of integers and floats keep the promises of their components.

use quantkind::si::symbols::{N, Pa, cm, kPa, km, m, mm};
use quantkind::yard_pound::{foot, inch};
use quantkind::{Tensor, Vector, isq};

#[test]
fn each_component_converts_as_a_lone_number_would() {
    assert_eq!(isq::Displacement::new(Vector::new([9.0, -13.0]), mm).value_in(m), Vector::new([0.009, -0.013]));
    assert_eq!(isq::Displacement::new(Vector::new([1.0, 2.5]), foot).value_in(inch), Vector::new([12.0, 30.0]));
}

#[test]
fn integer_components_take_a_whole_factor() {
    assert_eq!(isq::Displacement::new(Vector::new([1_i16, -2]), km).value_in(m), Vector::new([1000, -2000]));
    assert_eq!(isq::Displacement::new(glam::IVec2::new(1, -2), m).value_in(cm), glam::IVec2::new(100, -200));
    assert_eq!(
        isq::Displacement::new(nalgebra::Vector2::new(1_u8, 2), cm).value_in(mm),
        nalgebra::Vector2::new(10, 20)
    );
    let stress = isq::Stress::new(Tensor::new([[1, 2], [3, 4]]), kPa);
    assert_eq!(stress.value_in(Pa), Tensor::new([[1000, 2000], [3000, 4000]]));
}

#[test]
fn large_integer_components_lose_no_digit() {
    let far = isq::Displacement::new(Vector::new([9_007_199_254_740_993_i64, 1]), m);
    assert_eq!(far.value_in(mm), Vector::new([9_007_199_254_740_993_000, 1000]));
}

#[test]
#[should_panic(expected = "overflow")]
fn one_component_that_overflows_is_a_panic() {
    let _ = isq::Displacement::new(Vector::new([1_i16, 33]), km).to(m);
}

#[test]
fn integer_vectors_add_in_the_finer_unit() {
    let mut fine = isq::Displacement::new(Vector::new([5, 6]), cm);
    let coarse = isq::Displacement::new(Vector::new([1, -1]), m);
    assert_eq!((coarse + fine).to_string(), "[105, -94] cm");
    fine -= coarse;
    assert_eq!(fine.to_string(), "[-95, 106] cm");
}

#[test]
fn integer_vectors_compare_exactly_in_any_two_units() {
    let inches = isq::Displacement::new(Vector::new([50, 100]), inch);
    assert_eq!(inches, isq::Displacement::new(Vector::new([127, 254]), cm));
    assert_ne!(inches, isq::Displacement::new(Vector::new([127, 255]), cm));
    // 1 in is 2.54 cm, which is neither 2 cm nor 3 cm.
    for whole in [2, 3] {
        assert_ne!(
            isq::Displacement::new(Vector::new([0, 1]), inch),
            isq::Displacement::new(Vector::new([0, whole]), cm)
        );
    }
}

#[test]
fn comparing_integer_vectors_never_overflows() {
    let far = isq::Displacement::new(Vector::new([100_i16, 0]), km);
    assert_ne!(far, isq::Displacement::new(Vector::new([100_i16, 0]), m));
}

#[test]
fn integer_vectors_have_exact_products() {
    let arm = isq::PositionVector::new(Vector::new([1, 2, 3]), m);
    let force = isq::Force::new(Vector::new([4, 5, 6]), N);
    assert_eq!(arm.dot(force).value(), 32);
    assert_eq!(arm.cross(force).value(), Vector::new([-3, 6, -3]));
}

#[test]
fn an_integer_vector_becomes_floats_to_take_any_factor() {
    let step = isq::Displacement::new(Vector::new([1500, -250]), m);
    assert_eq!(step.as_rep::<Vector<f64, 2>>().value_in(km), Vector::new([1.5, -0.25]));
}

#[test]
fn vectors_are_close_when_all_their_components_are() {
    let force = |east, north| isq::Force::new(Vector::new([east, north]), N);
    approx::assert_relative_eq!(force(0.1, 1.0) + force(0.2, 1.0), force(0.3, 2.0));
    approx::assert_relative_ne!(force(0.3, 2.0), force(0.3, 2.001));
}
