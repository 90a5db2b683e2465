//! The run-time descriptions of definitions, as struct literals.
//!
//! They name the types of `quantkind-base` through a module `__q`, which the surrounding code must import.

use proc_macro2::{Literal, TokenStream};
use quantkind_base::{Exponent, Field, Order};
use quote::quote;

use crate::model::{Id, Identity, Magnitude, Model, Powers, SystemId, UnitRef};

/// How one description refers to others.
pub trait Refer {
    /// A `&'static SpecInfo`. The id may be [`Id::DIMENSIONLESS`].
    fn spec(&self, id: Id) -> TokenStream;
    /// A `&'static UnitInfo`.
    fn unit(&self, id: Id) -> TokenStream;
    /// A `&'static PrefixInfo`.
    fn prefix(&self, id: Id) -> TokenStream;
    /// An `Option<&'static OriginInfo>` that is `Some`.
    fn origin(&self, id: Id) -> TokenStream;
    /// A `&'static [&'static PrefixInfo]`. Override this to share the lists that many units repeat.
    fn prefixes(&self, ids: &[Id]) -> TokenStream {
        let prefixes = ids.iter().map(|&id| self.prefix(id));
        quote!(&[#(#prefixes),*])
    }
}

/// Writes descriptions.
pub struct Describer<'a> {
    /// Where the definitions are.
    pub model: &'a Model,
    /// How they refer to each other.
    pub refer: &'a dyn Refer,
}

impl Describer<'_> {
    /// A `SpecInfo`.
    #[must_use]
    pub fn spec(&self, id: Id) -> TokenStream {
        let (model, quantity) = (self.model, self.model.quantity(id));
        let (identity, name) = (self.identity(id), &model[id].name);
        let parent = option(quantity.parent.map(|parent| self.refer.spec(parent)));
        let order = match quantity.character.order {
            Order::Scalar => quote!(Scalar),
            Order::Vector => quote!(Vector),
            Order::Tensor => quote!(Tensor),
        };
        let field = if quantity.character.field == Field::Real { quote!(Real) } else { quote!(Complex) };
        let dimension = self.labels(&quantity.facts.dimension, |base| model.quantity(base).symbol.as_ref());
        let seals = self.labels(&quantity.facts.seals, |seal| Some(&model[seal].name));
        let recipe = slice(&quantity.recipe, |factor| self.refer.spec(factor));
        let (is_kind, has_equation, has_needs) =
            (quantity.is_kind, quantity.equation.is_some(), quantity.recipe_has_needs);
        quote!(__q::SpecInfo {
            id: #identity, name: #name, parent: #parent, is_kind: #is_kind,
            order: __q::Order::#order, field: __q::Field::#field,
            dimension: #dimension, seals: #seals, recipe: #recipe,
            has_equation: #has_equation, recipe_has_needs: #has_needs
        })
    }

    /// A `UnitInfo`.
    #[must_use]
    pub fn unit(&self, id: Id) -> TokenStream {
        let (model, unit) = (self.model, self.model.unit(id));
        let (identity, name) = (self.identity(id), &model[id].name);
        let system = match &model[model[id].system].identity {
            Identity::Shipped(name) => quote!(#name),
            Identity::User(_) => quote!(__q::last_segment(::core::module_path!())),
        };
        let (symbol, ascii, spellings, spaced) = (&unit.symbol, &unit.ascii, &unit.spellings, unit.spaced);
        let plural = option(unit.plural.as_ref().map(|plural| quote!(#plural)));
        let size = self.size(&unit.size);
        let bases = self.labels(&unit.bases, |base| Some(&model.unit(base).symbol));
        let kind = slice(&unit.kind, |kind| self.refer.spec(kind));
        let (origin, prefixes) = (self.optional_origin(unit.origin), self.refer.prefixes(&unit.prefixes));
        quote!(__q::UnitInfo {
            id: #identity, system: #system, name: #name, symbol: #symbol, ascii: #ascii,
            plural: #plural, spellings: &[#(#spellings),*], spaced: #spaced,
            size: #size, bases: #bases, kind: #kind, origin: #origin, prefixes: #prefixes
        })
    }

    /// A `PrefixInfo`.
    #[must_use]
    pub fn prefix(&self, id: Id) -> TokenStream {
        let prefix = self.model.prefix(id);
        let (identity, name, size) = (self.identity(id), &self.model[id].name, self.size(&prefix.size));
        let (symbol, ascii) = (&prefix.symbol, &prefix.ascii);
        quote!(__q::PrefixInfo { id: #identity, name: #name, symbol: #symbol, ascii: #ascii, size: #size })
    }

    /// An `OriginInfo`.
    #[must_use]
    pub fn origin(&self, id: Id) -> TokenStream {
        let origin = self.model.origin(id);
        let (identity, name, parent) = (self.identity(id), &self.model[id].name, self.optional_origin(origin.parent));
        let offset = option(origin.offset.as_ref().map(|offset| {
            let (sign, size) = (Literal::i8_unsuffixed(offset.sign), self.size(&offset.size));
            quote!(__q::Offset { sign: #sign, size: #size })
        }));
        quote!(__q::OriginInfo { id: #identity, name: #name, parent: #parent, offset: #offset })
    }

    /// A `UnitRef`.
    #[must_use]
    pub fn unit_ref(&self, UnitRef { unit, prefix }: UnitRef) -> TokenStream {
        let (prefix, unit) = (option(prefix.map(|prefix| self.refer.prefix(prefix))), self.refer.unit(unit));
        quote!(__q::UnitRef { prefix: #prefix, unit: #unit })
    }

    /// A `UnitTable`, given an expression for each table that it extends.
    #[must_use]
    pub fn table(&self, system: SystemId, extends: &[TokenStream]) -> TokenStream {
        let units = self.model.units(system).map(|(id, _)| self.refer.unit(id));
        let aliases = self.model.unit_aliases(system).map(|(name, target)| {
            let target = self.unit_ref(target);
            quote!((#name, #target))
        });
        quote!(__q::UnitTable { units: &[#(#units),*], aliases: &[#(#aliases),*], extends: &[#(#extends),*] })
    }

    /// The `id` field: the key's hex digits, after a leading 1.
    #[must_use]
    pub fn identity(&self, id: Id) -> TokenStream {
        grouped("0x", &format!("1{}", self.model[id].key.digits()), 4)
    }

    fn optional_origin(&self, origin: Option<Id>) -> TokenStream {
        origin.map_or_else(|| quote!(None), |origin| self.refer.origin(origin))
    }

    fn labels<'m>(&self, powers: &Powers<Id>, text: impl Fn(Id) -> Option<&'m String>) -> TokenStream {
        slice(powers, |id| {
            let (identity, text) = (self.identity(id), text(id));
            quote!(__q::Label { id: #identity, text: #text })
        })
    }

    fn size(&self, size: &Powers<Magnitude>) -> TokenStream {
        slice(size, |magnitude| match magnitude {
            Magnitude::Whole(number) => {
                let number = grouped("", &number.to_string(), 3);
                quote!(__q::Magnitude::Whole(#number))
            }
            Magnitude::Named(Id::PI) => quote!(__q::Magnitude::Pi),
            Magnitude::Named(id) => {
                let (identity, digits) = (self.identity(id), self.model.number(id));
                quote!(__q::Magnitude::Irrational { id: #identity, digits: #digits })
            }
        })
    }
}

/// No defined name can hide `Some` or `None`, since every value's starts with a small letter.
fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

fn slice<T: Copy + Ord>(powers: &Powers<T>, factor: impl Fn(T) -> TokenStream) -> TokenStream {
    let entries = powers.entries().iter().map(|&(item, exponent)| {
        let item = factor(item);
        if exponent == Exponent::ONE {
            return quote!((#item, __q::Exponent::ONE));
        }
        let [num, den] = [exponent.num, exponent.den].map(Literal::i32_unsuffixed);
        quote!((#item, __q::Exponent { num: #num, den: #den }))
    });
    quote!(&[#(#entries),*])
}

/// An integer literal with an underscore before each group of digits.
fn grouped(radix: &str, digits: &str, group: usize) -> TokenStream {
    let mut literal = radix.to_owned();
    for (position, digit) in digits.char_indices() {
        if position > 0 && (digits.len() - position).is_multiple_of(group) {
            literal.push('_');
        }
        literal.push(digit);
    }
    literal.parse().unwrap_or_default()
}
