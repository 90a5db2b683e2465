//! Names that Rust, or the generated code, has a use for already.

use quantkind::{Conversion, conversion};

mod awkward {
    quantkind::quantity_system! {
        // Keywords.
        r#type: base "T";
        yield: r#type;
        box = "box" kind_of type;

        // The prelude.
        option: yield;
        some: option;
        result: yield;
        copy: yield;
        sized: yield;
        none = "None" 2 * box;
        prefix ok = "ok" 3;
        origin default: yield;

        // The parameters of generated functions.
        value = "v" 3 * box;
        value1 = "v1" 4 * box;
        unit = "super" 5 * box;
        quantity = "q" 6 * box;
        q: yield;
        r: yield;
        u: yield;

        // The words of the language, and the items of every system.
        prefix: yield;
        origin: yield;
        symbols: yield;
        units: yield;
        core: yield;

        // Beyond plain snake case.
        größe: yield;
        pH: yield;
    }
}

#[test]
fn a_keyword_gives_a_raw_identifier() {
    assert_eq!(awkward::r#yield(2 * awkward::r#box).to_string(), "2 box");
}

#[test]
fn the_prelude_may_be_hidden() {
    assert_eq!(conversion::<awkward::Some, awkward::Option>(), Conversion::Implicit);
    assert_eq!((1 * awkward::ok(awkward::none)).value_in(awkward::r#box), 6);
}

#[test]
fn no_name_captures_a_parameter() {
    assert_eq!(awkward::U::new(1, awkward::quantity).value_in(awkward::value), 2);
    assert_eq!(awkward::q(1 * awkward::unit).value_in(awkward::r#box), 5);
}

#[test]
fn a_name_need_not_be_ascii_or_snake_case() {
    assert_eq!(awkward::pH(7 * awkward::r#box).value(), 7);
    assert_eq!(conversion::<awkward::Größe, awkward::Yield>(), Conversion::Implicit);
}
