//! The largest definitions that the macro accepts work under the default `recursion_limit`.

use quantkind::{Common, Conversion, Per, Times, conversion};

use crate::same;

mod deep {
    quantkind::quantity_system! {
        q1: base "Q"; q2: q1; q3: q2; q4: q3; q5: q4; q6: q5; q7: q6; q8: q7; q9: q8;
        q10: q9; q11: q10; q12: q11; q13: q12; q14: q13; q15: q14; q16: q15; q17: q16; q18: q17;
        q19: q18; q20: q19; q21: q20; q22: q21; q23: q22; q24: q23; side: q23;
    }
}

mod wide {
    quantkind::quantity_system! {
        b1: base "B1"; b2: base "B2"; b3: base "B3"; b4: base "B4"; b5: base "B5"; b6: base "B6";
        b7: base "B7"; b8: base "B8"; b9: base "B9"; b10: base "B10"; b11: base "B11"; b12: base "B12";
        b13: base "B13"; b14: base "B14"; b15: base "B15"; b16: base "B16"; b17: base "B17"; b18: base "B18";
        b19: base "B19"; b20: base "B20"; b21: base "B21"; b22: base "B22"; b23: base "B23"; b24: base "B24";
        b25: base "B25"; b26: base "B26"; b27: base "B27"; b28: base "B28"; b29: base "B29"; b30: base "B30";
        b31: base "B31"; b32: base "B32";
        all:
        b1 * b2 * b3 * b4 * b5 * b6 * b7 * b8 * b9 * b10 * b11 * b12 * b13 * b14 * b15 * b16 *
        b17 * b18 * b19 * b20 * b21 * b22 * b23 * b24 * b25 * b26 * b27 * b28 * b29 * b30 * b31 * b32;
        rest: all / b1;
    }
}

#[test]
fn a_tree_has_24_levels() {
    assert_eq!(conversion::<deep::Q24, deep::Q1>(), Conversion::Implicit);
    assert_eq!(conversion::<deep::Q24, deep::Side>(), Conversion::Cast);
    assert_eq!(conversion::<Times<deep::Q24, deep::Q24>, Times<deep::Q23, deep::Q1>>(), Conversion::Implicit);
    assert!(same::<Common<deep::Q24, deep::Side>, deep::Q23>());
}

#[test]
fn a_dimension_has_32_factors() {
    assert_eq!(conversion::<Per<wide::All, wide::B1>, wide::Rest>(), Conversion::Implicit);
    assert_eq!(conversion::<Times<wide::Rest, wide::B1>, wide::All>(), Conversion::Implicit);
}
