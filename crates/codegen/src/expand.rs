//! The procedural macro, which fetches extended systems by callback and then runs the three stages.
//!
//! A macro cannot read another module. So each system has a hidden `macro_rules!` that calls this macro again, with
//! the system's [`Handover`] appended. The input is `$crate { definitions } "handover" "handover" …`, and each round
//! asks for one more system until none is missing.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Lit};

use crate::emit::{self, Target};
use crate::handover::Handover;
use crate::model::{Identity, Model, SystemId};
use crate::parse::parse_extends;
use crate::{parse, resolve, syntax};

/// One round of `quantity_system!`.
///
/// `place` is called in the last round with the first of the user's tokens, and gives the system's identity.
pub fn expand(input: &TokenStream, place: impl FnOnce(Span) -> Identity) -> TokenStream {
    let Some((root, definitions, handovers)) = read_input(input.clone()) else {
        return Error::new(Span::call_site(), "call this macro as `quantkind::quantity_system!`").into_compile_error();
    };
    let direct = parse_extends(definitions.clone()).extends;
    if let Some((path, span)) = next_request(&direct, &handovers) {
        let definitions = emit::definitions_macro(&path, span);
        return quote!(#definitions! { [#root::__private::define_system] #input });
    }

    let mut model = Model::default();
    let extends: Vec<_> =
        handovers[..direct.len()].iter().filter_map(|direct| load(&mut model, &direct.identity, &handovers)).collect();
    let identity = place(definitions.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span()));
    let (syntax, mut errors) = parse(definitions);
    let (system, mistakes) = resolve(&mut model, identity, &syntax, &extends);
    errors.extend(mistakes);
    let paths = direct.into_iter().map(|extends| extends.path).collect();
    emit::system(&model, system, &syntax, &Target { root: root.into(), paths }, &errors)
}

fn read_input(input: TokenStream) -> Option<(TokenTree, TokenStream, Vec<Handover>)> {
    let mut tokens = input.into_iter();
    let root = tokens.next()?;
    let definitions = match tokens.next()? {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => group.stream(),
        _ => return None,
    };
    let handovers = tokens.map(|token| match syn::parse2(token.into()) {
        Ok(Lit::Str(text)) => Handover::read(&text.value()),
        _ => None,
    });
    Some((root, definitions, handovers.collect::<Option<_>>()?))
}

/// The path of the next system to ask, and the `extends` that leads to it.
///
/// The direct ones are asked first, so the answers so far are matched to their paths by asking again in the same order.
fn next_request(direct: &[syntax::Extends], answers: &[Handover]) -> Option<(TokenStream, Span)> {
    let mut requests: Vec<_> = direct.iter().map(|extends| (extends.path.clone(), extends.qualifier.span)).collect();
    let mut known: Vec<_> = answers.iter().take(direct.len()).map(|answer| &answer.identity).collect();
    for (position, answer) in answers.iter().enumerate() {
        let (path, span) = requests.get(position)?.clone();
        for (index, identity) in answer.extends.iter().enumerate() {
            if !known.contains(&identity) {
                known.push(identity);
                requests.push((emit::extended_module(&path, index), span));
            }
        }
    }
    requests.into_iter().nth(answers.len())
}

/// Adds a system to the model, after those that it extends, unless it is there.
fn load(model: &mut Model, identity: &Identity, handovers: &[Handover]) -> Option<SystemId> {
    if let Some(loaded) = model.systems().find(|&system| model[system].identity == *identity) {
        return Some(loaded);
    }
    let handover = handovers.iter().find(|handover| handover.identity == *identity)?;
    let extends: Vec<_> = handover.extends.iter().filter_map(|extended| load(model, extended, handovers)).collect();
    Some(resolve(model, identity.clone(), &handover.syntax(), &extends).0)
}
