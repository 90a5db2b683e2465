//! The parser accepts a unit for a quantity exactly when the compiler does, over the whole catalogue.
//!
//! Each pair is of one dimension, since any other is refused at once by both. The parser is called below the facade,
//! because a `Quantity` type that pairs them wrongly does not compile.

use quantkind::__private::List;
#[allow(clippy::wildcard_imports, reason = "the generated list may name any system")]
use quantkind::*;
use quantkind_base::{Product, SpecInfo, UnitRef};
use quantkind_parse::{Dynamic, NumberType, Role, Target};

/// A spec, a unit, and whether the compiler finds the unit valid for the spec.
type Pair = (&'static Product<&'static SpecInfo>, &'static Product<UnitRef>, Conversion);

trait HasSpec {
    type Spec;
}

impl<S, U> HasSpec for Quantity<S, U> {
    type Spec = S;
}

macro_rules! pairs {
    ($([$($spec:ty),*] => $units:tt;)*) => {
        const PAIRS: &[&[Pair]] = &[$($(pairs!(@row $spec, $units)),*),*];
    };
    (@row $spec:ty, [$($unit:ty),*]) => {
        &[$((<$spec>::SPECS, <$unit>::UNITS, conversion::<<QuantityIn<$unit> as HasSpec>::Spec, $spec>())),*]
    };
}

include!("generated/pairs.rs");

#[test]
fn the_run_time_check_agrees_with_the_compile_time_one() {
    let (mut accepted, mut refused) = (0, 0);
    for &(spec, unit, conversion) in PAIRS.iter().copied().flatten() {
        let target = Target::new(spec, unit, &Product::Empty, NumberType::F64, Role::Difference);
        let outcome = Dynamic::of(1.0, unit, true).to_target(&target);
        let names: Vec<_> = spec.factors().map(|(spec, exponent)| (spec.name, exponent.num)).collect();
        let symbols: Vec<_> = unit.factors().map(|(unit, exponent)| (unit.unit.symbol, exponent.num)).collect();
        assert_eq!(outcome.is_ok(), conversion == Conversion::Implicit, "{symbols:?} for {names:?}: {outcome:?}");
        *(if outcome.is_ok() { &mut accepted } else { &mut refused }) += 1;
    }
    assert!(accepted > 1000 && refused > 500, "{accepted} accepted and {refused} refused");
}
