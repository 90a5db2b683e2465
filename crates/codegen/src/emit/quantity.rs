//! The items of a quantity.

use proc_macro2::TokenStream;
use quantkind_base::{Exponent, Field, Order};
use quote::quote;

use super::scope::Locals;
use super::{Emitter, lists};
use crate::model::{Id, Powers, Quantity};

impl Emitter<'_> {
    pub(super) fn quantity(&self, id: Id, quantity: &Quantity) -> TokenStream {
        let (marker, name, key) = (self.marker_type(id), self.type_of(id), lists::key(&self.model[id].key));
        let [parent, kind, root] =
            [quantity.parent.unwrap_or(id), quantity.kind, quantity.root].map(|id| self.type_of(id));
        let mut ancestors = Powers::default();
        for step in self.model.path(id).filter(|&step| step != Id::DIMENSIONLESS) {
            ancestors.push(step, Exponent::ONE);
        }
        let facts = &quantity.facts;
        let [ancestors, dimension, seals, has, needs, recipe] =
            [&ancestors, &facts.dimension, &facts.seals, &facts.has, &facts.needs, &quantity.recipe]
                .map(|list| self.quantities(list));
        let has_equation = lists::boolean(quantity.equation.is_some());
        let order = match quantity.character.order {
            Order::Scalar => quote!(ScalarOrder),
            Order::Vector => quote!(VectorOrder),
            Order::Tensor => quote!(TensorOrder),
        };
        let field = if quantity.character.field == Field::Real { quote!(RealField) } else { quote!(ComplexField) };
        let (info, constructor, function) = (self.describer().spec(id), self.constructor(), self.naming_function(id));
        quote! {
            #marker
            impl __q::Atom for #name {
                type Key = #key;
                type Sort = __q::SpecSort<Self>;
            }
            impl __q::NamedSpec for #name {
                type Parent = #parent;
                type Kind = #kind;
                type Root = #root;
                type Ancestors = #ancestors;
                type Dimension = #dimension;
                type Seals = #seals;
                type Has = #has;
                type Needs = #needs;
                type Recipe = #recipe;
                type HasEquation = #has_equation;
                type Order = __q::#order;
                type Field = __q::#field;
                const INFO: &'static __q::SpecInfo = &#info;
            }
            impl #name {
                #constructor
            }
            #function
        }
    }

    /// `Height::new`.
    fn constructor(&self) -> TokenStream {
        let Locals { number, number_type: rep, unit, unit_type, .. } = &self.locals;
        quote! {
            #[doc = " Makes this quantity from a number and a unit."]
            #[inline]
            #[allow(dead_code)]
            pub const fn new<#unit_type: __q::Makes<Self, #rep>, #rep>(
                #number: #rep,
                #unit: __q::UnitValue<#unit_type>,
            ) -> __q::Quantity<Self, #unit_type, #rep> {
                __q::make(#number, #unit)
            }
        }
    }

    /// `height(…)`.
    pub(super) fn naming_function(&self, id: Id) -> TokenStream {
        let (docs, function, name) = (self.value_docs(id), self.value_name(id), self.type_of(id));
        let Locals { quantity, quantity_type: source, .. } = &self.locals;
        quote! {
            #docs
            #[inline]
            #[allow(dead_code)]
            pub fn #function<#source: __q::Operand>(#quantity: #source) -> __q::Quantity<#name, #source::Unit, #source::Rep>
            where
                #source::Unit: __q::Names<#source::Spec, #name, #source::Rep>,
            {
                __q::name(#quantity)
            }
        }
    }
}
