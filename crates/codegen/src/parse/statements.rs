//! Cuts the input at each `;`, and keeps from syn what would exhaust its stack.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use syn::Error;

use crate::limits;
use crate::names::misspelt;

/// The tokens before a `;`.
pub struct Statement {
    tokens: Vec<TokenTree>,
    /// The place of the `;`, or else of the last token.
    end: Span,
}

/// The statements that are not empty. The last needs no `;`.
pub fn split(tokens: TokenStream) -> Vec<Statement> {
    let (mut statements, mut current) = (Vec::new(), Vec::new());
    for token in tokens {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == ';' => {
                if !current.is_empty() {
                    statements.push(Statement { tokens: std::mem::take(&mut current), end: punct.span() });
                }
            }
            other => current.push(other),
        }
    }
    if let Some(last) = current.last() {
        statements.push(Statement { end: last.span(), tokens: current });
    }
    statements
}

impl Statement {
    pub fn mentions_extends(&self) -> bool {
        let is_extends = |word: &str| word == "extends" || misspelt(word, &["extends"]).is_some();
        self.tokens.iter().any(|token| matches!(token, TokenTree::Ident(word) if is_extends(&word.to_string())))
    }

    /// The tokens, the end, and the error for an oversized group, which gives way to a token that nothing accepts.
    pub fn into_parts(mut self) -> (TokenStream, Span, Option<Error>) {
        let mut mistake = None;
        for token in &mut self.tokens {
            if let TokenTree::Group(group) = token
                && let Some(message) = excess(group)
            {
                mistake.get_or_insert(Error::new(group.span_open(), message));
                *token = match group.delimiter() {
                    Delimiter::Bracket => quote::quote!([doc = ""]).into_iter().next().unwrap_or_else(|| token.clone()),
                    _ => Punct::new('?', Spacing::Alone).into(),
                };
            }
        }
        (self.tokens.into_iter().collect(), self.end, mistake)
    }
}

/// Says how the group is too deep or too long, if it is.
fn excess(group: &Group) -> Option<String> {
    let (mut open, mut count) = (vec![group.stream().into_iter()], 0);
    while let Some(innermost) = open.last_mut() {
        count += 1;
        match innermost.next() {
            Some(TokenTree::Group(inner)) => open.push(inner.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
        if open.len() > limits::NESTING {
            return Some(format!("brackets nest more than {} deep here", limits::NESTING));
        }
    }
    (group.delimiter() == Delimiter::Bracket && count > limits::ATTRIBUTE_TOKENS)
        .then(|| format!("an attribute holds at most {} tokens; split this one in two", limits::ATTRIBUTE_TOKENS))
}
