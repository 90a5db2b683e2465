//! How systems reach each other.
//!
//! Each has a hidden module `__quantity_system`. It holds the macro `definitions!`, and a module `extends_N` that
//! re-exports each system that it extends, so that a crate needs no dependency on what its dependency extends.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::{Emitter, Target};
use crate::model::{Identity, Model, SystemId};

/// The path of the macro that hands over the definitions of the system at `path`.
pub fn definitions_macro(path: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(span=> #path::__quantity_system::definitions)
}

/// The path of a system that the one at `path` extends.
pub fn extended_module(path: &TokenStream, index: usize) -> TokenStream {
    let module = format_ident!("extends_{index}");
    quote!(#path::__quantity_system::#module)
}

/// A name for the import of each system that `system` extends, directly or not.
pub fn module_names(model: &Model, system: SystemId) -> HashMap<SystemId, Ident> {
    let named = model.reachable(system).into_iter().enumerate().skip(1).map(|(position, extended)| {
        let name = match &model[extended].identity {
            Identity::Shipped(name) => format_ident!("__{name}"),
            Identity::User(_) => format_ident!("__system_{position}"),
        };
        (extended, name)
    });
    named.collect()
}

impl Emitter<'_> {
    pub(super) fn imports(&self, Target { root, paths }: &Target) -> TokenStream {
        let mut found: Vec<(SystemId, TokenStream)> = Vec::new();
        for system in self.model.reachable(self.system) {
            let home = found.iter().find(|(known, _)| *known == system).map(|(_, path)| path.clone());
            for (index, extended) in self.model[system].extends.iter().enumerate() {
                let path = home.as_ref().map(|home| extended_module(home, index)).or_else(|| paths.get(index).cloned());
                if found.iter().all(|(known, _)| *known != extended.system) {
                    found.extend(path.map(|path| (extended.system, path)));
                }
            }
        }
        let (names, paths): (Vec<_>, Vec<_>) = found.iter().map(|(system, path)| (&self.modules[system], path)).unzip();
        let allowance = self.allow(&quote!(unused_imports));
        let guard = self.module_guard().map(|guard| quote!(use #root::__private as #guard;));
        quote! {
            use #root::__private as __q;
            #guard
            #(#allowance use #paths as #names;)*
        }
    }

    /// No module can reach the items of a function, so there the output's own modules fail to import what they need.
    /// They import this name too, so that the compiler's message says why.
    fn module_guard(&self) -> Option<Ident> {
        let system = &self.model[self.system];
        let looks_out = !system.extends.is_empty() || self.model.units(self.system).next().is_some();
        (looks_out && matches!(system.identity, Identity::User(_)))
            .then(|| format_ident!("__quantity_system_needs_a_module_of_its_own"))
    }

    pub(super) fn hidden_module(&self, handover: &str) -> TokenStream {
        // Exported macros share the crate's root, so each needs a name of its own.
        let name = format_ident!("__quantity_system_{}", self.model[self.system].identity.to_string());
        let extended = self.model[self.system].extends.iter().enumerate().map(|(index, extended)| {
            let (name, import) = (format_ident!("extends_{index}"), &self.modules[&extended.system]);
            quote!(pub mod #name { pub use super::super::#import::*; })
        });
        let allowance = self.allow(&quote!(unused_imports));
        let guard = self.module_guard().map(|guard| quote!(use super::#guard as _;));
        quote! {
            #[doc(hidden)]
            #[allow(non_local_definitions)]
            #allowance
            pub mod __quantity_system {
                #guard
                #[doc(hidden)]
                #[macro_export]
                macro_rules! #name {
                    ([$($callback:tt)*] $($input:tt)*) => { $($callback)*! { $($input)* #handover } };
                }
                pub use #name as definitions;
                #(#extended)*
            }
        }
    }
}
