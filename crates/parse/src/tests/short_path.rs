//! The short path gives what the full one does.

use quantkind_base::UnitRef;

use super::std::string::String;
use super::std::{format, vec::Vec};
use super::target;
use crate::generated::{SYMBOLS, UNITS};
use crate::unit::are_alike;
use crate::{NumberType, Vocabulary};

#[test]
fn every_short_symbol_reads_alike_by_both_paths() {
    let mut random = fastrand::Rng::with_seed(6);
    let types = [NumberType::F64, NumberType::F32, NumberType::Signed(32), NumberType::Unsigned(64)];
    for &(key, unit, prefix) in SYMBOLS {
        let symbol = String::from_utf8(key.to_be_bytes().into_iter().filter(|&byte| byte != 0).collect()).unwrap();
        let mut targets: Vec<_> =
            UNITS.iter().filter(|other| are_alike(other.bases, UNITS[usize::from(unit)].bases)).collect();
        // A bare symbol meets every unit of its dimension, and one with a prefix a few.
        random.shuffle(&mut targets);
        targets.truncate(if prefix == u8::MAX { usize::MAX } else { 3 });
        for &unit in targets {
            let target = target(
                UnitRef { prefix: random.choice(unit.prefixes).copied().filter(|_| random.bool()), unit },
                types[random.usize(..4)],
            );
            let number = match random.u8(..4) {
                0 => format!("{}", random.i16(..)),
                1 => format!("{}.{}", random.i8(..), random.u8(..)),
                2 => format!("{}", random.f64()),
                _ => String::from("-0"),
            };
            let text = format!("{number}{}{symbol}", if random.bool() { " " } else { "" });
            let (short, full) =
                (target.read(&text, Vocabulary::SHIPPED), target.read_in_full(&text, Vocabulary::SHIPPED));
            assert_eq!(format!("{short:?}"), format!("{full:?}"), "{text} in {}", unit.name);
        }
    }
}
