//! Doc comments and `#[unit(…)]`.

use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, ExprLit, Lit, Meta, MetaNameValue, Result, Token};

use crate::syntax::{Body, Options};

/// Reads the attributes before a statement.
pub fn read(input: ParseStream) -> Result<Vec<Attribute>> {
    if input.peek(Token![#]) && input.peek2(Token![!]) {
        return Err(input.error("put the module's own docs and attributes before `quantity_system!`"));
    }
    Attribute::parse_outer(input)
}

/// The lines of the doc comment, and the options that suit this definition.
pub fn interpret(attributes: &[Attribute], body: &Body, errors: &mut Vec<Error>) -> (Vec<String>, Options) {
    let (mut docs, mut options) = (Vec::new(), Vec::new());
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
                options.push(attribute);
            }
            meta => errors.push(Error::new_spanned(meta, "`#[unit(…)]` belongs on a unit or a prefix")),
        }
    }
    (docs, super::options::read(&options, body, errors))
}
