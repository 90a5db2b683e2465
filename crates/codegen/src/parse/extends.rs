//! `extends quantkind::si, crate::optics as light;`

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Result, Token};

use super::expr::{next_word, word};
use super::keywords;
use crate::syntax::{Extends, Word};

/// Whether an `extends` comes next, and not a definition of that name.
pub fn is_next(input: ParseStream) -> bool {
    (next_word(input).is_some_and(|word| word == "extends") || keywords::misspelling(input, &["extends"]).is_some())
        && !input.peek2(Token![=])
        && (!input.peek2(Token![:]) || input.peek2(Token![::]))
}

pub fn read(input: ParseStream, paths: &mut Vec<Extends>) -> Result<()> {
    Ident::parse_any(input)?;
    loop {
        paths.push(path(input)?);
        if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() {
            return Ok(());
        }
    }
}

fn path(input: ParseStream) -> Result<Extends> {
    let mut path = input.parse::<Option<Token![::]>>()?.to_token_stream();
    let mut segments = Vec::new();
    let last = loop {
        let segment = segment(input, &mut path)?;
        segments.push(segment.text.clone());
        match input.parse::<Option<Token![::]>>()? {
            Some(separator) => separator.to_tokens(&mut path),
            None => break segment,
        }
    };
    let qualifier = match input.parse::<Option<Token![as]>>()? {
        Some(_) => word(input, "a name for the system")?,
        None => last,
    };
    Ok(Extends { path, text: segments.join("::"), qualifier })
}

fn segment(input: ParseStream, path: &mut TokenStream) -> Result<Word> {
    input.cursor().ident().map(|(ident, _)| ident).to_tokens(path);
    let mut segment = word(input, "the path of a system's module, such as `quantkind::si`")?;
    // Another macro may write `$crate`.
    segment.text.retain(|letter| letter != '$');
    Ok(segment)
}
