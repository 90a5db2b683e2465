//! The items of an origin.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Emitter, lists};
use crate::model::{Id, Origin};

impl Emitter<'_> {
    pub(super) fn origin(&self, id: Id, origin: &Origin) -> TokenStream {
        let (marker, name, key) = (self.marker_type(id), self.type_of(id), lists::key(&self.model[id].key));
        let (root, spec) = (self.origin_type(origin.root), self.quantities(&origin.spec));
        let spec = if origin.root.is_some() { spec } else { quote!(__q::KindOf<#spec>) };
        let unit = origin.offset.as_ref().map_or_else(|| quote!(__q::One), |offset| self.units(&offset.unit));
        let (info, constant) = (self.describer().origin(id), self.origin_constant(id));
        quote! {
            #marker
            impl __q::NamedOrigin for #name {
                type Key = #key;
                type Root = #root;
                type Spec = #spec;
                type Unit = #unit;
                const INFO: ::core::option::Option<&'static __q::OriginInfo> = Some(&#info);
            }
            #constant
        }
    }

    pub(super) fn origin_constant(&self, id: Id) -> TokenStream {
        let (docs, constant, name) = (self.value_docs(id), self.value_name(id), self.type_of(id));
        let allowance = self.allow(&quote!(non_upper_case_globals));
        quote! {
            #docs
            #allowance
            pub const #constant: __q::OriginValue<#name> = __q::origin();
        }
    }

    /// The type of a named origin, or else of the natural zero.
    pub(super) fn origin_type(&self, origin: Option<Id>) -> TokenStream {
        origin.map_or_else(|| quote!(__q::NaturalZero), |origin| self.type_of(origin))
    }
}
