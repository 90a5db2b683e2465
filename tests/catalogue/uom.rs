//! The counterparts of uom's quantities, as `docs/from-uom.md` lists them.

use quantkind::iec::symbols::B;
use quantkind::si::symbols::{
    A, Bq, C, F, H, Hz, J, K, N, Pa, S, T, V, W, Wb, cd, kat, kg, lx, m, mol, ohm, rad, s, sr,
};
use quantkind::{Dimensionless, Quantity, iec, isq, one};

const GUIDE: &str = include_str!("../../docs/from-uom.md");

#[test]
fn each_of_the_117_has_a_counterpart_that_takes_its_usual_unit_and_is_in_the_guide() {
    macro_rules! counterparts {
        ($($theirs:ident => $ours:ty, $unit:expr;)*) => {
            vec![$((stringify!($theirs), stringify!($ours), Quantity::value(<$ours>::new(2.0, $unit)))),*]
        };
    }
    let rows = include!("tables/uom.rs");
    assert_eq!(rows.len(), 117);
    for (theirs, ours, value) in rows {
        let is_renamed = GUIDE.contains(&format!("| `{theirs}` | `{ours}`"));
        let is_same = ours.strip_prefix("isq::") == Some(theirs) && GUIDE.contains(&format!("`{theirs}`"));
        assert!(is_renamed || is_same, "the guide does not take {theirs} to {ours}");
        assert_eq!(value, 2.0);
    }
}
