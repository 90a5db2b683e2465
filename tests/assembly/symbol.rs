//! Finds kernels by their symbols. Both of rustc's manglings write each name of a path after its length.

/// The path of a symbol within the kernels' crate, as far as plain names go.
pub fn path(symbol: &str) -> Vec<&str> {
    let mut rest = symbol.split_once("7kernels").map_or("", |(_, rest)| rest);
    let mut names = Vec::new();
    while let Some((length, after)) = rest.find(|it: char| !it.is_ascii_digit()).map(|digits| rest.split_at(digits))
        && let Some((name, after)) = length.parse().ok().and_then(|length| after.split_at_checked(length))
    {
        names.push(name);
        rest = after;
    }
    // The older mangling ends in a hash.
    names.pop_if(|last| last.len() == 17 && rest.starts_with('E'));
    names
}

/// The symbol of the function with this path.
pub fn find<'a>(mut symbols: impl Iterator<Item = &'a str>, wanted: &[&str]) -> &'a str {
    symbols.find(|symbol| path(symbol) == wanted).unwrap_or_else(|| panic!("{wanted:?} was not compiled"))
}

/// The names of a topic's kernels, of which there must be some.
pub fn kernels<'a>(symbols: impl Iterator<Item = &'a str>, topic: &str) -> Vec<&'a str> {
    let kernel =
        |symbol| if let [first, name, "ours"] = path(symbol)[..] { (first == topic).then_some(name) } else { None };
    let mut names: Vec<_> = symbols.filter_map(kernel).collect();
    assert!(!names.is_empty(), "no kernel of `{topic}` was compiled");
    names.sort_unstable();
    names
}

/// Whether a character can be part of a symbol or a label.
pub fn is_part(character: char) -> bool {
    character.is_ascii_alphanumeric() || "_.$".contains(character)
}
