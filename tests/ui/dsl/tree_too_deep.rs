mod system {
    quantkind::quantity_system! {
        q1: base "Q";
        q2: q1; q3: q2; q4: q3; q5: q4; q6: q5; q7: q6;
        q8: q7; q9: q8; q10: q9; q11: q10; q12: q11; q13: q12;
        q14: q13; q15: q14; q16: q15; q17: q16; q18: q17; q19: q18;
        q20: q19; q21: q20; q22: q21; q23: q22; q24: q23; q25: q24;
    }
}

fn main() {}
