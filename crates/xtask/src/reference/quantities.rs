//! The table of quantities, and their trees as Mermaid diagrams.

use std::collections::{BTreeMap, BTreeSet};

use quantkind_codegen::model::{Id, Meaning, Model, Quantity, SystemId, show};

use super::{code, summary, written};

/// A system's own quantities.
pub fn own(model: &Model, system: SystemId) -> impl Iterator<Item = (Id, &Quantity)> {
    model.definitions(system).filter_map(|(id, definition)| match &definition.meaning {
        Meaning::Quantity(quantity) => Some((id, quantity)),
        _ => None,
    })
}

pub fn table(model: &Model, system: SystemId) -> String {
    let (mut aliases, mut borrowed) = (BTreeMap::<Id, Vec<String>>::new(), Vec::new());
    for (_, definition) in model.definitions(system) {
        match definition.meaning {
            Meaning::Alias(target) if !matches!(model[target].meaning, Meaning::Quantity(_)) => {}
            Meaning::Alias(target) if model[target].system == system => {
                aliases.entry(target).or_default().push(code(&definition.name));
            }
            Meaning::Alias(_) => borrowed.push([code(&definition.name), written(definition)]),
            _ => {}
        }
    }
    let rows = own(model, system).map(|(id, quantity)| {
        [
            [vec![code(&model[id].name)], aliases.remove(&id).unwrap_or_default()].concat().join(", "),
            quantity.parent.map(|parent| code(&model[parent].name)).unwrap_or_default(),
            written(&model[id]),
            show::dimension(model, &quantity.facts.dimension),
            show::character(quantity.character),
            summary(&model[id]),
        ]
    });
    let titles = ["Quantity", "Parent", "Equation", "Dimension", "Character", "Description"];
    let borrowed = super::table("\n## Other names for extended quantities", ["Name", "Stands for"], borrowed);
    super::table("## Quantities", titles, rows) + &borrowed
}

/// A diagram for each tree in which the system has a child.
pub fn trees(model: &Model, system: SystemId) -> String {
    let mut trees = BTreeMap::<Id, BTreeSet<Id>>::new();
    for (id, quantity) in own(model, system).filter(|(_, quantity)| quantity.parent.is_some()) {
        trees.entry(quantity.root).or_default().extend(model.path(id));
    }
    if trees.is_empty() {
        return String::new();
    }
    let diagrams = trees.iter().map(|(&root, members)| {
        let lines = members.iter().map(|&id| line(model, system, id)).collect::<String>();
        format!("\n### `{}`\n\n```mermaid\nflowchart LR\n{lines}```\n", model[root].name)
    });
    let legend = "A thick line leads to a subkind. A rounded box is a quantity of another system.";
    [format!("## Trees\n\n{legend}\n")].into_iter().chain(diagrams).collect()
}

/// A quantity's box, with the line from its parent.
fn line(model: &Model, system: SystemId, id: Id) -> String {
    // Two systems may use one name, and Mermaid reserves words such as `end`.
    let node = |id: Id| format!("{}_{}", model[model[id].system].identity, model[id].name);
    let (quantity, name) = (model.quantity(id), &model[id].name);
    let arrow = if quantity.is_kind { "===" } else { "---" };
    let from = quantity.parent.map(|parent| format!("{} {arrow} ", node(parent))).unwrap_or_default();
    let label = if model[id].system == system { format!("[{name}]") } else { format!("([{name}])") };
    format!("    {from}{}{label}\n", node(id))
}
