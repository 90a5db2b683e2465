//! The procedural macro behind `quantkind::quantity_system!`. Use it through that.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use proc_macro::{Span, TokenStream};
use quantkind_codegen::model::Identity;

/// One round of `quantity_system!`.
#[doc(hidden)]
#[proc_macro]
pub fn define_system(input: TokenStream) -> TokenStream {
    quantkind_codegen::expand(&input.into(), |span| identity(span.unwrap())).into()
}

/// Tells a system from every other by its crate and its place in the source.
fn identity(span: Span) -> Identity {
    // Another macro may write several systems from one place.
    static VISITS: Mutex<BTreeMap<String, u32>> = Mutex::new(BTreeMap::new());

    let target = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"]
        .map(|variable| std::env::var(variable).unwrap_or_default());
    let place = format!("{} {}:{}:{}", target.join(" "), span.file(), span.line(), span.column());
    let mut visits = VISITS.lock().unwrap_or_else(PoisonError::into_inner);
    let count = visits.entry(place.clone()).or_default();
    *count += 1;
    Identity::at(&format!("{place} {count}"))
}
