//! From a defined name to Rust identifiers.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::Parser;

/// The keywords of every edition, which are usable as raw identifiers.
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn", "else", "enum",
    "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop", "macro", "match", "mod", "move",
    "mut", "override", "priv", "pub", "ref", "return", "static", "struct", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// The type name for a defined name: `path_length` gives `PathLength`.
pub fn camel_case(name: &str) -> String {
    let mut camel = String::with_capacity(name.len());
    for word in name.split('_') {
        let mut letters = word.chars();
        camel.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        camel.push_str(letters.as_str());
    }
    camel
}

/// Whether an item can have this name, be it as a raw identifier.
pub fn is_identifier(text: &str) -> bool {
    if matches!(text, "" | "_" | "self" | "Self" | "super" | "crate")
        || text.starts_with(|first: char| first.is_ascii_digit())
        || text.bytes().any(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric() && byte != b'_')
    {
        return false;
    }
    text.is_ascii()
        || (text.chars().all(|c| c == '_' || c.is_alphanumeric()) && Ident::parse_any.parse_str(text).is_ok())
}

/// The identifier for a text that passes [`is_identifier`]; raw if it is a keyword.
pub fn identifier(text: &str, span: Span) -> Ident {
    if KEYWORDS.binary_search(&text).is_ok() { Ident::new_raw(text, span) } else { Ident::new(text, span) }
}

/// Offers the nearest of the known names, if one is near.
pub fn suggestion<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let reach = name.len().div_ceil(3).max(2);
    let near = known.filter(|known| *known != name && known.len().abs_diff(name.len()) <= reach);
    match near.map(|known| (strsim::osa_distance(name, known), known)).min_by_key(|&(distance, _)| distance) {
        Some((distance, nearest)) if distance <= reach && distance < name.len() => {
            format!("; did you mean `{nearest}`?")
        }
        _ => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_capitalised_and_joined() {
        assert_eq!(camel_case("path_length"), "PathLength");
        assert_eq!(camel_case("uhd_4k"), "Uhd4k");
        assert_eq!(camel_case("ångström"), "Ångström");
    }

    #[test]
    fn every_keyword_becomes_raw() {
        for keyword in KEYWORDS {
            assert_eq!(identifier(keyword, Span::call_site()).to_string(), format!("r#{keyword}"));
        }
    }

    #[test]
    fn symbols_and_path_keywords_are_no_identifiers() {
        for text in ["", "_", "self", "Self", "4K", "°C", "m/s", "H₀", "fl oz"] {
            assert!(!is_identifier(text), "{text}");
        }
        assert!(is_identifier("in") && is_identifier("kΩ") && is_identifier("H_0"));
    }
}
