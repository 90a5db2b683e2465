//! Looks for floats in LLVM's IR, where they are spelled alike for every processor.

use std::collections::{HashMap, HashSet};

use crate::symbol;

/// The lines of each function, alias and global.
pub struct Program<'a>(HashMap<&'a str, Vec<&'a str>>);

impl<'a> Program<'a> {
    pub fn new(modules: &'a str) -> Self {
        let (mut items, mut lines) = (HashMap::<_, Vec<_>>::new(), modules.lines());
        while let Some(line) = lines.next() {
            let Some(name) = references(line).next() else { continue };
            if line.starts_with("define ") {
                let body = lines.by_ref().take_while(|line| *line != "}");
                items.entry(name).or_default().extend([line].into_iter().chain(body));
            } else if line.starts_with('@') {
                items.entry(name).or_default().push(line);
            }
        }
        Self(items)
    }

    pub fn symbols(&self) -> impl Iterator<Item = &'a str> {
        self.0.keys().copied()
    }

    /// A line with a float, in the function with this path or in any that it can reach short of the standard library.
    pub fn first_float(&self, path: &[&str]) -> Option<&'a str> {
        let (mut waiting, mut seen) = (vec![symbol::find(self.symbols(), path)], HashSet::new());
        while let Some(name) = waiting.pop() {
            let lines = self.0.get(name);
            assert!(lines.is_some() || !name.contains("quantkind"), "the code of {name} was not emitted");
            for &line in lines.into_iter().flatten() {
                if has_float(line) {
                    return Some(line);
                }
                waiting.extend(references(line).filter(|name| seen.insert(*name)));
            }
        }
        None
    }
}

/// The global names in a line.
fn references(line: &str) -> impl Iterator<Item = &str> {
    line.split('@').skip(1).filter_map(|rest| rest.trim_start_matches('"').split(|it| !symbol::is_part(it)).next())
}

/// Comments and quoted text do not count, and neither does a variable such as `%half`.
fn has_float(line: &str) -> bool {
    let unquoted = line.split('"').step_by(2).filter(|_| !line.starts_with(';'));
    let mut words = unquoted.flat_map(|code| code.split(|it| !symbol::is_part(it) && it != '%'));
    words.any(|word| matches!(word, "half" | "float" | "double" | "fp128"))
}
