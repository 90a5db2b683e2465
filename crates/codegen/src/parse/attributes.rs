//! Doc comments and `#[unit(…)]`.

use darling::FromAttributes;
use darling::util::{Flag, PathList};
use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, ExprLit, Lit, LitStr, Meta, MetaNameValue, Path, Result, Token};

use super::expr::word_of;
use crate::syntax::{Body, Options, Reference, Word};

#[derive(FromAttributes)]
#[darling(attributes(unit))]
struct UnitAttribute {
    ascii: Option<LitStr>,
    no_space: Flag,
    plural: Option<LitStr>,
    #[darling(default)]
    spellings: Vec<LitStr>,
    #[darling(default)]
    prefixes: PathList,
}

/// Reads the attributes before a statement.
pub fn read(input: ParseStream) -> Result<Vec<Attribute>> {
    if input.peek(Token![#]) && input.peek2(Token![!]) {
        return Err(input.error("put the module's own docs and attributes before `quantity_system!`"));
    }
    Attribute::parse_outer(input)
}

/// The lines of the doc comment, and the options that suit this definition.
pub fn interpret(attributes: &[Attribute], body: &Body, errors: &mut Vec<Error>) -> (Vec<String>, Options) {
    let (mut docs, mut has_options) = (Vec::new(), false);
    for attribute in attributes {
        match &attribute.meta {
            Meta::NameValue(MetaNameValue { path, value: Expr::Lit(ExprLit { lit: Lit::Str(line), .. }), .. })
                if path.is_ident("doc") =>
            {
                docs.push(line.value());
            }
            meta if !meta.path().is_ident("unit") => {
                errors.push(Error::new_spanned(meta, "a definition takes only doc comments and `#[unit(…)]`"));
            }
            _ if matches!(body, Body::Unit(_) | Body::Prefix { .. } | Body::Alias(_) | Body::Broken(_)) => {
                has_options = true;
            }
            meta => errors.push(Error::new_spanned(meta, "`#[unit(…)]` belongs on a unit or a prefix")),
        }
    }
    let options = match has_options.then(|| UnitAttribute::from_attributes(attributes)) {
        Some(Ok(attribute)) => attribute.into_options(body, errors),
        Some(Err(error)) => {
            errors.extend(Error::from(error));
            Options::default()
        }
        None => Options::default(),
    };
    (docs, options)
}

impl UnitAttribute {
    fn into_options(self, body: &Body, errors: &mut Vec<Error>) -> Options {
        let words = || self.plural.iter().chain(&self.spellings);
        if let Some(ascii) = self.ascii.as_ref().filter(|ascii| !ascii.value().is_ascii()) {
            errors.push(Error::new(ascii.span(), format!("`{}` is not ASCII", ascii.value())));
        }
        for blank in words().chain(&self.ascii).filter(|literal| literal.value().trim().is_empty()) {
            errors.push(Error::new(blank.span(), "a spelling cannot be empty"));
        }
        let prefixes: Vec<_> = self.prefixes.iter().filter_map(reference).collect();
        let given = [
            ("ascii", self.ascii.as_ref().map(LitStr::span)),
            ("no_space", self.no_space.is_present().then(|| self.no_space.span())),
            ("plural", self.plural.as_ref().map(LitStr::span)),
            ("spellings", self.spellings.first().map(LitStr::span)),
            ("prefixes", prefixes.first().map(|prefix| prefix.name.span)),
        ];
        let restriction = match body {
            Body::Prefix { .. } => Some(("ascii", "a prefix")),
            Body::Alias(_) => Some(("spellings", "an alias")),
            _ => None,
        };
        if let Some((only, what)) = restriction {
            let misplaced = given.into_iter().filter_map(|(option, span)| span.filter(|_| option != only));
            errors.extend(misplaced.map(|span| Error::new(span, format!("the only option for {what} is `{only}`"))));
        }
        Options {
            ascii: self.ascii.as_ref().map(LitStr::value),
            no_space: self.no_space.is_present(),
            plural: self.plural.as_ref().map(LitStr::value),
            spellings: self.spellings.iter().map(LitStr::value).collect(),
            prefixes,
        }
    }
}

fn reference(path: &Path) -> Option<Reference> {
    let mut words: Vec<_> = path.segments.iter().map(|segment| word_of(&segment.ident)).collect();
    let name = words.pop()?;
    let system =
        words.into_iter().reduce(|left, right| Word { text: format!("{}::{}", left.text, right.text), ..left });
    Some(Reference { system, name })
}
