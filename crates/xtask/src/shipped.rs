//! The shipped systems, resolved into one model.

use std::path::Path;

use proc_macro2::{LexError, TokenStream};
use quantkind_codegen::emit::{self, Target};
use quantkind_codegen::model::{Identity, Model, SystemId};
use quantkind_codegen::{parse, resolve, syntax};
use quote::{format_ident, quote};

use crate::Result;
use crate::sources::Source;

pub struct Shipped {
    pub model: Model,
    /// Each after those that it extends. The core's own definitions are in the model only.
    pub systems: Vec<System>,
}

pub struct System {
    pub id: SystemId,
    pub source: Source,
    syntax: syntax::System,
}

impl Shipped {
    /// Reads every system, or lists every mistake.
    pub fn load(root: &Path) -> Result<Self> {
        let (mut waiting, mut mistakes) = (Vec::new(), Vec::new());
        for source in Source::discover(root)? {
            let tokens = source.text.parse().map_err(|error: LexError| source.locate(&error.into()))?;
            let (syntax, errors) = parse(tokens);
            mistakes.extend(errors.iter().flatten().map(|error| source.locate(&error)));
            waiting.push((source, syntax));
        }
        let mut shipped = Self { model: Model::default(), systems: Vec::new() };
        while let Some((position, extends)) =
            waiting.iter().enumerate().find_map(|(position, (_, syntax))| Some((position, shipped.extended(syntax)?)))
        {
            let (source, syntax) = waiting.remove(position);
            let (id, errors) = resolve(&mut shipped.model, Identity::Shipped(source.name.clone()), &syntax, &extends);
            mistakes.extend(errors.iter().map(|error| source.locate(error)));
            shipped.systems.push(System { id, source, syntax });
        }
        for (source, syntax) in &waiting {
            for name in syntax.extends.iter().map(|it| &it.qualifier).filter(|it| shipped.named(&it.text).is_none()) {
                let message = format!("`{}` is no shipped system, or cannot be loaded before this one", name.text);
                mistakes.push(source.locate(&syn::Error::new(name.span, message)));
            }
        }
        if mistakes.is_empty() { Ok(shipped) } else { Err(mistakes.join("\n").into()) }
    }

    pub fn named(&self, name: &str) -> Option<&System> {
        self.systems.iter().find(|system| system.source.name == name)
    }

    /// The systems that this one extends, if they are all loaded.
    fn extended(&self, syntax: &syntax::System) -> Option<Vec<SystemId>> {
        syntax.extends.iter().map(|extends| Some(self.named(&extends.qualifier.text)?.id)).collect()
    }

    /// The items of a system.
    pub fn items(&self, system: &System) -> TokenStream {
        let extended = system.syntax.extends.iter().filter_map(|extends| self.named(&extends.qualifier.text));
        let paths = extended.map(|extended| module_path(&extended.source, &system.source)).collect();
        emit::system(&self.model, system.id, &system.syntax, &Target { root: quote!(::quantkind_core), paths }, &[])
    }
}

/// A system that is named as its crate is at the crate's root, and any other is a module there.
fn module_path(system: &Source, from: &Source) -> TokenStream {
    let (package, module) = (format_ident!("quantkind_{}", system.package), format_ident!("{}", system.name));
    let package = if system.package == from.package { quote!(crate) } else { quote!(::#package) };
    if system.name == system.package { package } else { quote!(#package::#module) }
}
