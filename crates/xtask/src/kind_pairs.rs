//! The cases on which `tests/text_kinds` holds the parser's kind check against the compiler's.
//!
//! Types cannot be listed at run time, so this writes them out, grouped by dimension: every shipped quantity and the
//! equations of some, against a unit of every kind and some products of two units.

use std::collections::BTreeMap;
use std::fmt::Write;

use quantkind_base::Exponent;
use quantkind_codegen::camel_case;
use quantkind_codegen::model::{Id, Identity, Meaning, Model, Powers};

use crate::generate::{File, notice};

/// The most products of two units, and the most equations, that join a group. The test's compile time goes by pairs.
const PRODUCTS: usize = 5;

#[derive(Default)]
struct Group {
    specs: Vec<String>,
    equations: Vec<Powers<Id>>,
    /// One unit for each kind.
    units: Vec<(Powers<Id>, Powers<Id>)>,
    products: Vec<(Powers<Id>, Powers<Id>)>,
}

pub fn file(model: &Model) -> File {
    let definitions = || model.systems().flat_map(|system| model.definitions(system));
    let mut groups = BTreeMap::<String, Group>::new();
    let mut kinds: Vec<(Powers<Id>, Powers<Id>)> = vec![(Powers::default(), Powers::default())];
    for (id, definition) in definitions() {
        match &definition.meaning {
            Meaning::Quantity(quantity) => {
                let group = groups.entry(dimension(model, &Powers::of(id))).or_default();
                group.specs.push(path(model, id));
                if quantity.recipe.entries().len() > 1 && !group.equations.contains(&quantity.recipe) {
                    group.equations.push(quantity.recipe.clone());
                }
            }
            Meaning::Unit(unit) if kinds.iter().all(|(kind, _)| *kind != unit.kind) => {
                kinds.push((unit.kind.clone(), Powers::of(id)));
            }
            _ => {}
        }
    }
    for (index, (kind, unit)) in kinds.iter().enumerate() {
        groups.entry(dimension(model, kind)).or_default().units.push((kind.clone(), unit.clone()));
        for ((other_kind, other), power) in kinds[..=index].iter().flat_map(|other| [(other, 1), (other, -1)]) {
            for sign in [1, -1] {
                let [kind, unit] = [(kind, other_kind), (unit, other)].map(|(left, right)| {
                    let mut product = Powers::default();
                    product.multiply(left, Exponent::whole(sign));
                    product.multiply(right, Exponent::whole(sign * power));
                    product
                });
                if let Some(group) = groups.get_mut(&dimension(model, &kind))
                    && group.products.iter().chain(&kinds).all(|(known, _)| *known != kind)
                {
                    group.products.push((kind, unit));
                }
            }
        }
    }

    let mut contents = format!("// {}\n\npairs! {{\n", notice("systems/*/definitions"));
    for group in groups.values().filter(|group| !group.specs.is_empty()) {
        let equations = spread(&group.equations).map(|equation| product(model, equation, "Dimensionless"));
        let specs: Vec<_> = group.specs.iter().cloned().chain(equations).collect();
        let units: Vec<_> =
            group.units.iter().chain(spread(&group.products)).map(|(_, unit)| product(model, unit, "One")).collect();
        writeln!(contents, "    [{}]\n        => [{}];", specs.join(", "), units.join(", ")).ok();
    }
    File { path: "tests/text_kinds/generated/pairs.rs".into(), contents: contents + "}\n" }
}

/// A few items, evenly spaced.
fn spread<T>(items: &[T]) -> impl Iterator<Item = &T> {
    items.iter().step_by(items.len().div_ceil(PRODUCTS).max(1))
}

fn dimension(model: &Model, specs: &Powers<Id>) -> String {
    let mut dimension = Powers::default();
    for &(spec, exponent) in specs.entries() {
        dimension.multiply(&model.quantity(spec).facts.dimension, exponent);
    }
    product(model, &dimension, "")
}

fn product(model: &Model, factors: &Powers<Id>, empty: &str) -> String {
    let power = |&(id, Exponent { num, den }): &(Id, Exponent)| match (num, den) {
        (1, 1) => path(model, id),
        _ => format!("Pow<{}, {num}, {den}>", path(model, id)),
    };
    factors
        .entries()
        .iter()
        .map(power)
        .reduce(|left, right| format!("Times<{left}, {right}>"))
        .unwrap_or_else(|| empty.to_owned())
}

fn path(model: &Model, id: Id) -> String {
    let name = camel_case(&model[id].name);
    match &model[model[id].system].identity {
        Identity::Shipped(system) if system != "core" => format!("{system}::{name}"),
        _ => name,
    }
}
