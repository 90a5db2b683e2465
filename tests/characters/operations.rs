//! The operations of ISO 80000-2, with the same numbers in each library's types.

/// Makes a module of tests from two functions: one of components to a vector, and one of rows to a tensor.
macro_rules! operations {
    ($($library:ident: $number:ty, $vector:ty = $from_components:expr, $tensor:ty = $from_rows:expr;)+) => {$(
        mod $library {
            use quantkind::si::symbols::{N, Pa, kN, kPa, kg, km, m, s};
            use quantkind::{Quantity, isq, one, si};

            use crate::spec_of;

            fn vector(components: [i16; 3]) -> $vector {
                $from_components(components.map(<$number>::from))
            }

            fn tensor(rows: [[i16; 3]; 3]) -> $tensor {
                $from_rows(rows.map(|row| row.map(<$number>::from)))
            }

            fn step() -> Quantity<isq::Displacement, si::Metre, $vector> {
                isq::Displacement::new(vector([1, 2, 2]), m)
            }

            fn force() -> Quantity<isq::Force, si::Newton, $vector> {
                isq::Force::new(vector([2, -3, 6]), N)
            }

            /// Not symmetric, so that a transposition shows.
            fn stress() -> Quantity<isq::Stress, si::Pascal, $tensor> {
                isq::Stress::new(tensor([[1, 2, 0], [0, 3, 4], [5, 0, 6]]), Pa)
            }

            fn strain() -> Quantity<isq::Strain, quantkind::One, $tensor> {
                isq::Strain::new(tensor([[0, 1, 0], [2, 0, 0], [0, 0, 3]]), one)
            }

            #[test]
            fn vectors_add_subtract_and_negate() {
                let weight = isq::Weight::new(vector([0, 0, -10]), N);
                assert_eq!((force() + weight).value(), vector([2, -3, -4]));
                assert_eq!((force() - weight).value(), vector([2, -3, 16]));
                assert_eq!((-force()).value(), vector([-2, 3, -6]));

                let mut total = force();
                total += weight;
                total -= force();
                assert_eq!(total, weight);
            }

            #[test]
            fn tensors_add_and_scale() {
                assert_eq!((stress() + stress()).value(), tensor([[2, 4, 0], [0, 6, 8], [10, 0, 12]]));
                assert_eq!(stress() * 3.0 - stress(), stress() / 0.5);
            }

            #[test]
            fn a_number_scales_a_vector() {
                let two: $number = 2.0;
                assert_eq!((step() * 2.0).value(), vector([2, 4, 4]));
                assert_eq!((two * step()).value(), vector([2, 4, 4]));

                let mut stride = step();
                stride *= 6.0;
                stride /= 2.0;
                assert_eq!(stride.value(), vector([3, 6, 6]));
            }

            #[test]
            fn a_scalar_quantity_scales_a_vector() {
                let (mass, time) = (isq::Mass::new(<$number>::from(3_u8), kg), isq::Duration::new(0.5, s));
                let velocity = isq::velocity(step() / time);
                assert_eq!(velocity.value_in(m / s), vector([2, 4, 4]));
                assert_eq!((mass * velocity).value_in(N * s), vector([6, 12, 12]));
                assert_eq!(velocity * mass, mass * velocity);
            }

            #[test]
            fn the_magnitude_is_the_root_of_the_squares() {
                assert_eq!((step().norm().value(), force().norm().value()), (3.0, 7.0));
                assert_eq!(isq::Stress::new(tensor([[3, 0, 0], [4, 0, 0], [0, 12, 0]]), Pa).norm().value(), 13.0);
            }

            #[test]
            fn the_scalar_product_of_vectors() {
                let work: Quantity<isq::Work, si::Joule, $number> = force().dot(step()).convert();
                assert_eq!(work.value(), 8.0);
            }

            #[test]
            fn the_vector_product_changes_sign_with_its_order() {
                assert_eq!(step().cross(force()).value_in(N * m), vector([18, -2, -7]));
                assert_eq!(force().cross(step()), -step().cross(force()));
            }

            #[test]
            fn the_tensor_product_has_a_row_for_each_left_component() {
                assert_eq!(step().outer(force()).value(), tensor([[2, -3, 6], [4, -6, 12], [4, -6, 12]]));
            }

            #[test]
            fn the_inner_product_of_a_tensor_and_a_vector() {
                assert_eq!(stress().dot(step()).value_in(N / m), vector([5, 14, 17]));
                assert_eq!(step().dot(stress()).value_in(N / m), vector([11, 8, 20]));
            }

            #[test]
            fn the_inner_product_of_tensors() {
                assert_eq!(stress().dot(strain()).value_in(Pa), tensor([[4, 1, 0], [6, 0, 12], [0, 5, 18]]));
            }

            #[test]
            fn the_scalar_product_of_tensors() {
                assert_eq!(stress().double_dot(strain()).value_in(Pa), 20.0);
            }

            #[test]
            fn a_component_keeps_its_sign_and_spec() {
                assert_eq!(force().component(1).to_string(), "-3 N");
                assert_eq!(stress().component((2, 0)).to_string(), "5 Pa");
                assert_eq!(spec_of(force().component(1)), "force");
            }

            #[test]
            fn an_axis_may_have_any_length_and_be_a_quantity() {
                assert_eq!(force().along(vector([0, 8, 0])).value(), -3.0);
                assert_eq!(force().along(isq::Displacement::new(vector([0, 0, -2]), km)).to_string(), "-6 N");
                assert_eq!(stress().along(vector([4, 0, 0])).value(), vector([1, 0, 5]));
            }

            #[test]
            fn a_change_of_unit_scales_every_component() {
                assert_eq!(isq::Force::new(vector([1, -2, 3]), kN).value_in(N), vector([1000, -2000, 3000]));
                let stress = isq::Stress::new(tensor([[1, 2, 3], [4, 5, 6], [7, 8, 9]]), kPa);
                assert_eq!(stress.value_in(Pa), tensor([[1000, 2000, 3000], [4000, 5000, 6000], [7000, 8000, 9000]]));
            }

            #[test]
            fn vectors_add_and_compare_across_units() {
                let far = isq::PositionVector::new(vector([1, 0, -2]), km);
                assert_eq!((far + step()).value(), vector([1001, 2, -1998]));
                assert_eq!(far, isq::Displacement::new(vector([1000, 0, -2000]), m));
                assert_ne!(far, isq::Displacement::new(vector([1000, 0, -2001]), m));
            }
        }
    )+};
}

operations! {
    built_in: f64,
        quantkind::Vector<f64> = quantkind::Vector::new,
        quantkind::Tensor<f64> = quantkind::Tensor::new;
    on_nalgebra: f64,
        nalgebra::Vector3<f64> = nalgebra::Vector3::from,
        nalgebra::Matrix3<f64> = |rows| nalgebra::Matrix3::from(rows).transpose();
    on_glam: f64,
        glam::DVec3 = glam::DVec3::from_array,
        glam::DMat3 = |rows| glam::DMat3::from_cols_array_2d(&rows).transpose();
    on_aligned_glam: f32,
        glam::Vec3A = glam::Vec3A::from_array,
        glam::Mat3A = |rows| glam::Mat3A::from_cols_array_2d(&rows).transpose();
}

#[test]
fn an_axis_may_be_one_of_nalgebras_unit_vectors() {
    let step = quantkind::isq::Displacement::new(nalgebra::Vector3::new(3.0, -4.0, 0.0), quantkind::si::metre);
    assert_eq!(step.along(nalgebra::Vector3::y_axis()).value(), -4.0);
}
