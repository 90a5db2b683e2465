//! The options inside `#[unit(…)]`.

use proc_macro2::{Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Ident, LitStr, Path, Result, Token, parenthesized};

use super::expr::word_of;
use crate::names::suggestion;
use crate::syntax::{Body, Options, Reference, Word};

/// Each option, with an example of its form.
const FORMS: [(&str, &str); 5] = [
    ("ascii", r#"ascii = "deg""#),
    ("no_space", "no_space"),
    ("plural", r#"plural = "feet""#),
    ("prefixes", "prefixes(si)"),
    ("spellings", r#"spellings("ft.")"#),
];

/// The options of these attributes, as far as they are right and suit this definition.
pub fn read(attributes: &[&Attribute], body: &Body, errors: &mut Vec<Error>) -> Options {
    let mut reader = Reader { body, options: Options::default(), given: Vec::new(), errors };
    for attribute in attributes {
        if let Err(error) = attribute.parse_args_with(|input: ParseStream| reader.list(input)) {
            reader.errors.push(error);
        }
    }
    reader.options
}

struct Reader<'a> {
    body: &'a Body,
    options: Options,
    given: Vec<String>,
    errors: &'a mut Vec<Error>,
}

impl Reader<'_> {
    /// Reads options up to the end. After a mistake it goes on from the next comma.
    fn list(&mut self, input: ParseStream) -> Result<()> {
        while !input.is_empty() {
            if let Err(error) = self.option(input) {
                self.errors.push(error);
                while !input.is_empty() && !input.peek(Token![,]) {
                    input.parse::<TokenTree>()?;
                }
            }
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    }

    fn option(&mut self, input: ParseStream) -> Result<()> {
        let word =
            Ident::parse_any(input).map_err(|error| Error::new(error.span(), "expected the name of an option"))?;
        let (name, span) = (word.to_string(), word.span());
        let Some((_, form)) = FORMS.iter().find(|(known, _)| *known == name) else {
            let nearest = suggestion(&name, FORMS.iter().map(|&(known, _)| known));
            return Err(Error::new(span, format!("unknown option `{name}`{nearest}")));
        };
        self.admit(&name, span)?;
        let misshapen = |error: Error| Error::new(error.span(), format!("write this option as in `{form}`"));
        match name.as_str() {
            "ascii" => self.options.ascii = Some(ascii(&assigned(input).map_err(misshapen)?)?),
            "plural" => self.options.plural = Some(spelling(&assigned(input).map_err(misshapen)?)?),
            "prefixes" => {
                self.options.prefixes = listed(input).map_err(misshapen)?.iter().filter_map(reference).collect();
            }
            "spellings" => {
                self.options.spellings =
                    listed(input).map_err(misshapen)?.iter().map(spelling).collect::<Result<_>>()?;
            }
            _ => self.options.no_space = true,
        }
        if input.is_empty() || input.peek(Token![,]) { Ok(()) } else { Err(misshapen(input.error(""))) }
    }

    /// Refuses an option that is repeated, or does not suit the definition.
    fn admit(&mut self, name: &str, span: Span) -> Result<()> {
        let restriction = match self.body {
            Body::Prefix { .. } => Some(("ascii", "a prefix")),
            Body::Alias(_) => Some(("spellings", "an alias")),
            _ => None,
        };
        if let Some((only, what)) = restriction.filter(|&(only, _)| only != name) {
            return Err(Error::new(span, format!("the only option for {what} is `{only}`")));
        }
        if self.given.iter().any(|given| given == name) {
            return Err(Error::new(span, format!("`{name}` is given twice")));
        }
        self.given.push(name.to_owned());
        Ok(())
    }
}

fn assigned(input: ParseStream) -> Result<LitStr> {
    input.parse::<Token![=]>()?;
    input.parse()
}

fn listed<Item: Parse>(input: ParseStream) -> Result<Vec<Item>> {
    // A fork keeps syn from also reporting what is left in the brackets after a mistake.
    let ahead = input.fork();
    let items;
    parenthesized!(items in ahead);
    let items = items.parse_terminated(Item::parse, Token![,])?;
    input.parse::<TokenTree>()?;
    Ok(items.into_iter().collect())
}

fn spelling(literal: &LitStr) -> Result<String> {
    let text = literal.value();
    if text.trim().is_empty() { Err(Error::new(literal.span(), "a spelling cannot be empty")) } else { Ok(text) }
}

fn ascii(literal: &LitStr) -> Result<String> {
    let text = spelling(literal)?;
    if text.is_ascii() { Ok(text) } else { Err(Error::new(literal.span(), format!("`{text}` is not ASCII"))) }
}

fn reference(path: &Path) -> Option<Reference> {
    let mut words: Vec<_> = path.segments.iter().map(|segment| word_of(&segment.ident)).collect();
    let name = words.pop()?;
    let system =
        words.into_iter().reduce(|left, right| Word { text: format!("{}::{}", left.text, right.text), ..left });
    Some(Reference { system, name })
}
