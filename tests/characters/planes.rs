//! Vectors and tensors on two axes.

use quantkind::si::symbols::{N, Pa, m};
use quantkind::{Tensor, Vector, isq};

#[test]
fn the_vector_product_in_a_plane_is_a_signed_component() {
    macro_rules! torque {
        ($vector:expr) => {
            isq::torque(isq::PositionVector::new($vector([1.0, 2.0]), m).cross(isq::Force::new($vector([4.0, 3.0]), N)))
        };
    }
    assert_eq!(torque!(Vector::new).to_string(), "-5 N·m");
    assert_eq!(torque!(nalgebra::Vector2::from).to_string(), "-5 N·m");
    assert_eq!(torque!(glam::Vec2::from_array).to_string(), "-5 N·m");
}

#[test]
fn a_plane_stress_gives_the_traction_on_a_face() {
    let stress = isq::Stress::new(Tensor::new([[8.0, 2.0], [2.0, -4.0]]), Pa);
    let traction = stress.along(Vector::new([0.0, 1.0]));
    assert_eq!(traction.to_string(), "[2, -4] Pa");
    assert_eq!(isq::shear_stress(traction.component(0)).value(), 2.0);
}

#[test]
fn vectors_and_tensors_print_each_component_with_the_precision() {
    assert_eq!(format!("{:.1}", isq::Force::new(Vector::new([1.0, -0.5]), N)), "[1.0, -0.5] N");
    assert_eq!(isq::Stress::new(Tensor::new([[1, 2], [3, 4]]), Pa).to_string(), "[[1, 2], [3, 4]] Pa");
}

#[test]
fn an_axis_of_length_zero_has_no_direction() {
    assert!(isq::Force::new(Vector::new([1.0_f64, 2.0]), N).along(Vector::new([0.0, 0.0])).is_nan());
}

#[test]
#[should_panic(expected = "index out of bounds")]
fn a_plane_has_no_third_component() {
    let _ = isq::Force::new(Vector::new([1.0, 2.0]), N).component(2);
}
