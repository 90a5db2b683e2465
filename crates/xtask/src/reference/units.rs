//! The tables of units, and of prefixes, numbers, origins and aliases.

use quantkind_codegen::model::{Meaning, Model, Powers, Sort, SystemId, show};

use super::{code, factor, summary, table, written};

pub fn units(model: &Model, system: SystemId) -> String {
    let rows = model.units(system).map(|(id, unit)| {
        let kind = show::product(&unit.kind, |kind| model[kind].name.clone());
        [
            code(&model[id].name),
            symbols(&unit.symbol, &unit.ascii),
            written(&model[id]),
            factor::describe(model, &unit.size, &unit.bases),
            if unit.kind.is_empty() { "dimensionless".to_owned() } else { kind },
            summary(&model[id]),
        ]
    });
    table("## Units", ["Unit", "Symbol", "Definition", "Exact size", "Kind", "Description"], rows)
}

pub fn others(model: &Model, system: SystemId) -> String {
    let (mut aliases, mut prefixes, mut numbers, mut origins) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (_, definition) in model.definitions(system) {
        let row = [code(&definition.name), written(definition), summary(definition)];
        match &definition.meaning {
            Meaning::Prefix(prefix) => {
                let factor = factor::describe(model, &prefix.size, &Powers::default());
                prefixes.push([code(&definition.name), symbols(&prefix.symbol, &prefix.ascii), factor]);
            }
            Meaning::Number(_) => numbers.push(row),
            Meaning::Origin(_) => origins.push(row),
            Meaning::Alias(_) | Meaning::UnitAlias(_) if definition.sort != Some(Sort::Quantity) => aliases.push(row),
            _ => {}
        }
    }
    let tables = [
        table("## Other names", ["Name", "Stands for", "Description"], aliases),
        table("## Prefixes", ["Prefix", "Symbol", "Factor"], prefixes),
        table("## Numbers", ["Number", "Value", "Description"], numbers),
        table("## Origins", ["Origin", "Definition", "Description"], origins),
    ];
    tables.into_iter().filter(|table| !table.is_empty()).collect::<Vec<_>>().join("\n")
}

fn symbols(symbol: &str, ascii: &str) -> String {
    if symbol == ascii { code(symbol) } else { format!("{}, {}", code(symbol), code(ascii)) }
}
