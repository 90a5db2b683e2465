//! Programs that define a large system: copies of the ISQ, so that its trees and equations are real ones.

use std::collections::HashSet;
use std::path::Path;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};

use crate::Result;
use crate::sources::Source;

/// A program that defines the ISQ `copies` times over, in one invocation.
pub fn program(root: &Path, copies: usize) -> Result<String> {
    let isq = Source::discover(root)?.into_iter().find(|source| source.name == "isq").ok_or("there is no ISQ")?;
    let definitions = multiplied(isq.text.parse()?, copies).join("\n");
    Ok(format!("pub mod system {{ quantkind::quantity_system! {{\n{definitions}\n}} }}\nfn main() {{}}\n"))
}

/// The base quantities once, and every other definition under `copies` names. So the copies share their trees.
fn multiplied(system: TokenStream, copies: usize) -> Vec<String> {
    let tokens: Vec<_> = system.into_iter().collect();
    let (bases, others): (Vec<_>, Vec<_>) = tokens
        .split_inclusive(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ';'))
        .partition(|definition| words(definition).nth(1).is_some_and(|word| word == "base"));
    let names: HashSet<_> = others.iter().filter_map(|definition| words(definition).next()).collect();
    let mut lines: Vec<_> =
        bases.iter().map(|base| base.iter().cloned().collect::<TokenStream>().to_string()).collect();
    for copy in 0..copies {
        lines.extend(others.iter().map(|other| renamed(other.iter().cloned(), &names, copy).to_string()));
    }
    lines
}

fn words(definition: &[TokenTree]) -> impl Iterator<Item = &Ident> {
    definition.iter().filter_map(|token| if let TokenTree::Ident(word) = token { Some(word) } else { None })
}

fn renamed(tokens: impl IntoIterator<Item = TokenTree>, names: &HashSet<&Ident>, copy: usize) -> TokenStream {
    let rename = |token| match token {
        TokenTree::Ident(name) if names.contains(&name) => Ident::new(&format!("{name}_{copy}"), name.span()).into(),
        TokenTree::Group(group) => Group::new(group.delimiter(), renamed(group.stream(), names, copy)).into(),
        other => other,
    };
    tokens.into_iter().map(rename).collect()
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn copies_share_their_base_quantities_and_nothing_else() {
        let system = quote!(length: base "L"; step: length, vector; area: dot(step, step););
        let expected = quote! {
            length: base "L";
            step_0: length, vector; area_0: dot(step_0, step_0);
            step_1: length, vector; area_1: dot(step_1, step_1);
        };
        assert_eq!(super::multiplied(system, 2).join(" "), expected.to_string());
    }
}
