//! The four lists of a quantity: dimension, seals, has and needs.

use quantkind_base::Exponent;

use crate::model::{Facts, Id, Model, Powers};

/// A quantity as a product, in which `dimensionless` vanishes.
pub fn just(quantity: Id) -> Powers<Id> {
    if quantity == Id::DIMENSIONLESS { Powers::default() } else { Powers::of(quantity) }
}

/// Each list of a product is the product of its factors' lists.
pub fn of_product(model: &Model, product: &Powers<Id>) -> Facts {
    let mut facts = Facts::default();
    for &(factor, exponent) in product.entries() {
        let own = &model.quantity(factor).facts;
        facts.dimension.multiply(&own.dimension, exponent);
        facts.seals.multiply(&own.seals, exponent);
        facts.has.multiply(&own.has, exponent);
        facts.needs.multiply(&own.needs, exponent);
    }
    facts
}

/// The lists of a child. A subkind adds itself to the seals, and any other child to what it has and needs.
///
/// With a recipe, it has all that the recipe and the parent have. It takes the recipe's seals where they go further
/// than the parent's, and the recipe's needs if there are any.
pub fn of_child(child: Id, is_kind: bool, parent: &Facts, recipe: Option<Facts>) -> Facts {
    let mut facts = parent.clone();
    if let Some(recipe) = &recipe {
        facts.has = recipe.has.clone();
        facts.has.overwrite(&parent.has.beyond(&recipe.has));
    }
    if is_kind {
        facts.seals.push(child, Exponent::ONE);
    } else {
        facts.has.push(child, Exponent::ONE);
        facts.needs.push(child, Exponent::ONE);
    }
    if let Some(recipe) = recipe {
        if !recipe.seals.beyond(&parent.seals).is_empty() {
            facts.seals = recipe.seals;
        }
        if !recipe.needs.is_empty() {
            facts.needs = recipe.needs;
        }
    }
    facts
}
