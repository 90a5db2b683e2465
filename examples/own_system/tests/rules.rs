//! What the system allows and refuses. This file passes by compiling, on any compiler.

use bakery::{FlourMass, Hydration, IngredientMass, LoafCount, Throughput, TrayCount, WaterMass};
use quantkind::{Dimensionless, Per, Times, assert_addable, assert_conversion, assert_not_addable, isq};

// Flour and water are ingredients, and neither is the other.
assert_conversion!(FlourMass => IngredientMass, Implicit);
assert_conversion!(isq::Mass => FlourMass, Explicit);
assert_conversion!(FlourMass => WaterMass, Cast);
assert_addable!(FlourMass, WaterMass);

// Hydration is water over flour, and not the other way up.
assert_conversion!(Per<WaterMass, FlourMass> => Hydration, Implicit);
assert_conversion!(Per<FlourMass, WaterMass> => Hydration, Cast);
assert_conversion!(Times<FlourMass, Hydration> => WaterMass, Implicit);

// Loaves are not trays, or plain numbers, even after arithmetic.
assert_conversion!(LoafCount => TrayCount, Never);
assert_conversion!(Per<TrayCount, isq::Duration> => Throughput, Never);
assert_not_addable!(LoafCount, TrayCount);
assert_not_addable!(LoafCount, Dimensionless);
assert_not_addable!(Throughput, isq::Frequency);
