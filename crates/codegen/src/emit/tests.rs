use quote::quote;

use super::Target;
use crate::model::{Identity, Model};
use crate::{parse, resolve};

/// The output for a shipped system of this name, with no spaces and no `__q::`.
fn output(name: &str, text: &str) -> String {
    let (mut model, (syntax, mut errors)) = (Model::default(), parse(text.parse().unwrap()));
    let (system, mistakes) = resolve(&mut model, Identity::Shipped(name.to_owned()), &syntax, &[]);
    errors.extend(mistakes);
    let items = super::system(&model, system, &syntax, &Target { root: quote!(root), paths: Vec::new() }, &errors);
    items.to_string().replace(' ', "").replace("__q::", "")
}

#[track_caller]
fn assert_has(output: &str, parts: &[&str]) {
    for part in parts {
        assert!(output.contains(&part.replace(' ', "")), "no `{part}` in {output}");
    }
}

#[test]
fn a_list_ascends_by_key_from_the_inside_out() {
    let text = r#"duration: base "T"; length: base "L"; mass: base "M";
        force: length / duration^2 * mass; area: length^2; rate: 1 / duration; odd: length^(-1/2); big: area^20;"#;
    assert_has(
        &output("isq", text),
        &[
            "Recipe = Over<By<Mass, Length>, Duration, 2>;",
            "Recipe = By<Dimensionless, Length, 2>;",
            "Recipe = Over<Dimensionless, Duration>;",
            "Recipe = Raised<Dimensionless, Length, Ratio<Int<-1>, Int<2>>>;",
            "Dimension = Raised<Dimensionless, Length, Wide<Int<20>, False>>;",
        ],
    );
}

#[test]
fn a_size_lists_primes_by_key() {
    assert_has(
        &output("test", r#"a = "a" 1000; b = "b" 17 * pi; c = "c" 2^-67;"#),
        &[
            "Size = By<By<One, Prime<K8<End>>, 3>, Prime<KA<End>>, 3>;",
            "Size = By<Irrational<KC<End>>, Prime<KF<K1<K1<End>>>>>;",
            "Size = Raised<One, Prime<K8<End>>, Wide<Wide<Int<-17>, False>, True>>;",
        ],
    );
}

#[test]
fn docs_follow_the_users_own_with_what_the_definition_says() {
    let text = "length: base \"L\"; /// Across.\n width: length, vector; /// Flat.\n area: width * length;";
    assert_has(
        &output("test", text),
        &["Across.", "Parent: [`length`]", "Kind: [`length`]", "Equation: `width * length`", "`L²`", "real vector"],
    );
    assert_has(&output("test", r#"dozen = "doz" 3 * 4;"#), &["Symbol: `doz`", "Definition: `3 * 4`"]);
}

#[test]
fn a_short_name_goes_to_the_first_unit_without_a_prefix() {
    let text = r#"prefix milli = "m" 1e-3; #[unit(prefixes(milli))] inch = "in" 2; minute = "min" 3; minim = "min" 4;"#;
    let output = output("test", text);
    assert_has(&output, &["const r#in: UnitValue<super::Inch>", "const min: UnitValue<super::Minute>"]);
    assert_eq!(output.matches("constmin:").count(), 1);
}

#[test]
fn a_failed_definition_still_has_its_items() {
    let parts = ["compile_error!", "type Gap = __Failed;", "fn gap", "type Nil = __Failed;", "const nil", "const n:"];
    assert_has(&output("test", r#"gap: lenght; nil = "n" 0;"#), &parts);
}
