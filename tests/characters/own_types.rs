//! A number, a vector and a tensor from outside the library, joined through its public traits.

use std::ops::{Add, Mul};

use quantkind::character::{Components, Dot, Norm, RealScalar, RealTensor, RealVector};
use quantkind::si::symbols::{N, Pa, cm, kPa, km, m};
use quantkind::{Quantity, Representation, Scalar, Times, isq, si};

/// A positive number known only to lie between two bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Between(f64, f64);

impl Representation for Between {
    type Character = RealScalar;
    type Element = f64;

    fn map_elements(self, rescale: impl Fn(f64) -> f64) -> Self {
        Self(rescale(self.0), rescale(self.1))
    }
}

impl Scalar for Between {}

impl Add for Between {
    type Output = Self;

    fn add(self, right: Self) -> Self {
        Self(self.0 + right.0, self.1 + right.1)
    }
}

impl Mul for Between {
    type Output = Self;

    fn mul(self, right: Self) -> Self {
        Self(self.0 * right.0, self.1 * right.1)
    }
}

/// A vector on a map. It is not `Copy`.
#[derive(Clone, Debug, PartialEq)]
struct Arrow {
    east: f64,
    north: f64,
}

impl Representation for Arrow {
    type Character = RealVector;
    type Element = f64;

    fn map_elements(self, rescale: impl Fn(f64) -> f64) -> Self {
        Self { east: rescale(self.east), north: rescale(self.north) }
    }
}

impl Mul<f64> for Arrow {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        self.map_elements(|component| component * factor)
    }
}

impl Dot for Arrow {
    type Output = f64;

    fn dot(self, right: Self) -> f64 {
        self.east * right.east + self.north * right.north
    }
}

impl Norm for Arrow {
    type Output = f64;

    fn norm(self) -> f64 {
        self.east.hypot(self.north)
    }
}

/// A tensor on its principal axes, which are those of the map.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Diagonal([f64; 2]);

impl Representation for Diagonal {
    type Character = RealTensor;
    type Element = f64;

    fn map_elements(self, rescale: impl Fn(f64) -> f64) -> Self {
        Self(self.0.map(rescale))
    }
}

impl Dot<Arrow> for Diagonal {
    type Output = Arrow;

    fn dot(self, right: Arrow) -> Arrow {
        Arrow { east: self.0[0] * right.east, north: self.0[1] * right.north }
    }
}

impl Components for Diagonal {
    type Index = (usize, usize);
    type Component = f64;

    fn component(&self, (row, column): (usize, usize)) -> f64 {
        if row == column { self.0[row] } else { 0.0 }
    }
}

#[test]
fn an_own_number_converts_adds_and_multiplies() {
    let width = isq::Width::new(Between(2.0, 3.0), m);
    let height = isq::Height::new(Between(50.0, 100.0), cm);
    let area: Quantity<isq::Area, Times<si::Metre, si::Metre>, Between> = (width * height).convert();
    assert_eq!((width + height).value(), Between(250.0, 400.0));
    assert_eq!(area.value(), Between(1.0, 3.0));
    assert_eq!(width, width.to(cm));
}

#[test]
fn an_own_number_is_a_component_of_the_built_in_vector() {
    let step = isq::Displacement::new(quantkind::Vector::new([Between(1.0, 2.0), Between(3.0, 4.0)]), km);
    assert_eq!(step.to(m).component(1).value(), Between(3000.0, 4000.0));
    assert_eq!(step.dot(step).value(), Between(10.0, 20.0));
}

#[test]
fn an_own_vector_has_the_operations_that_it_implements() {
    let step = isq::Displacement::new(Arrow { east: 3.0, north: 4.0 }, km);
    let pull = isq::Force::new(Arrow { east: 2.0, north: -1.0 }, N);
    let work: Quantity<isq::Work, si::Joule> = pull.dot(step.clone()).convert();
    assert_eq!(work.value(), 2000.0);
    assert_eq!(step.clone().norm(), 5.0 * km);
    assert_eq!((2.0 * step).to(m).into_value(), Arrow { east: 6000.0, north: 8000.0 });
}

#[test]
fn an_own_tensor_acts_on_an_own_vector() {
    let stress = isq::Stress::new(Diagonal([2.0, 5.0]), kPa);
    let edge = isq::Displacement::new(Arrow { east: 3.0, north: 1.0 }, m);
    assert_eq!(stress.dot(edge).value_in(N / m), Arrow { east: 6000.0, north: 5000.0 });
    assert_eq!(stress.component((1, 1)).value_in(Pa), 5000.0);
}
