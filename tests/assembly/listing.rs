//! Reads assembly as LLVM writes it, knowing no instruction set.
//!
//! Two functions are the same if their instructions are, once each label is replaced by its place in the function and
//! each constant's name by its value. The library's `overflow` and the twins' count as one, wherever they are called from.

use std::collections::HashMap;

use crate::symbol;

pub struct Listing<'a> {
    /// The lines of each function and constant, without comments.
    blocks: HashMap<&'a str, Vec<&'a str>>,
    /// The compiler keeps one of several identical functions, and makes the others its aliases.
    aliases: HashMap<&'a str, &'a str>,
}

impl<'a> Listing<'a> {
    pub fn new(assembly: &'a str) -> Self {
        let (mut blocks, mut aliases, mut current) = (HashMap::<_, Vec<_>>::new(), HashMap::new(), "");
        for line in assembly.lines().map(without_comment).filter(|line| !line.is_empty()) {
            if let Some((alias, original)) = alias(line) {
                aliases.insert(alias, original);
            } else if let Some(label) = line.strip_suffix(':').filter(|label| !is_within_function(label)) {
                current = label;
            } else {
                blocks.entry(current).or_default().push(line);
            }
        }
        Self { blocks, aliases }
    }

    pub fn symbols(&self) -> impl Iterator<Item = &'a str> {
        self.blocks.keys().chain(self.aliases.keys()).copied()
    }

    /// The normalised instructions of the function with this path.
    pub fn instructions(&self, path: &[&str]) -> Vec<String> {
        let lines = &self.blocks[self.original(symbol::find(self.symbols(), path))];
        let labels: Vec<_> = lines.iter().filter_map(|line| line.strip_suffix(':')).collect();
        let code = lines.iter().filter(|line| line.ends_with(':') || !line.starts_with('.'));
        let instructions: Vec<_> = code.map(|line| self.normalised(line, &labels)).collect();
        assert!(!instructions.is_empty(), "{path:?} has no instructions");
        instructions
    }

    fn original(&self, symbol: &'a str) -> &'a str {
        self.aliases.get(symbol).map_or(symbol, |original| self.original(original))
    }

    fn normalised(&self, line: &'a str, labels: &[&str]) -> String {
        let mut normal = String::new();
        for piece in line.split_inclusive(|it| !symbol::is_part(it)) {
            let word = piece.trim_end_matches(|it| !symbol::is_part(it));
            let name = match labels.iter().position(|label| *label == word) {
                Some(place) => format!("label{place}"),
                None if word.contains("anon.") || word.contains("alloc_") => "location".to_owned(),
                None if word.contains("8overflow") => "overflow".to_owned(),
                None if word.contains("CPI") => self.value(word, labels),
                None => self.original(word).to_owned(),
            };
            normal.extend([name, piece[word.len()..].replace('\t', " ")]);
        }
        normal
    }

    /// The data of an entry in a constant pool, which on some processors holds addresses too.
    fn value(&self, constant: &str, labels: &[&str]) -> String {
        const DATA: [&str; 10] =
            [".byte", ".short", ".half", ".hword", ".long", ".word", ".quad", ".xword", ".dword", ".zero"];
        let data = self.blocks[constant].iter().take_while(|line| DATA.iter().any(|it| line.starts_with(it)));
        format!("{:?}", data.map(|line| self.normalised(line, labels)).collect::<Vec<_>>())
    }
}

/// A comment starts with one of these marks and a space. ARM writes `#` before a number, with no space.
fn without_comment(line: &str) -> &str {
    let start = ["## ", "# ", "// ", "; ", "@ "].into_iter().filter_map(|mark| line.find(mark)).min();
    line[..start.unwrap_or(line.len())].trim()
}

/// `alias = original`, or `.set alias, original`.
fn alias(line: &str) -> Option<(&str, &str)> {
    let (alias, original) =
        line.strip_prefix(".set").map_or_else(|| line.split_once(" = "), |it| it.split_once(','))?;
    Some((alias.trim(), original.trim()))
}

/// Whether a label marks a place in code, and not the start of a function or of data.
fn is_within_function(label: &str) -> bool {
    label.trim_start_matches('.').starts_with('L') && !["CPI", "anon.", "alloc_"].iter().any(|it| label.contains(it))
}

#[test]
fn a_listing_for_another_platform_is_normalised_too() {
    let listing = Listing::new(
        "lCPI3_0:
            .quad 0x408f400000000000 ; double 1000
            .section __TEXT,__text
        __ZN7kernels1a1b4ours17h0123456789abcdefE:
            .cfi_startproc
        LBB3_7:
            ldr d1, [x8, lCPI3_0@PAGEOFF]
            subs x1, x1, #1
            b.ne LBB3_7
        .set __RNvNtNtCs0_7kernels1a1b4bare, __ZN7kernels1a1b4ours17h0123456789abcdefE",
    );
    let expected =
        ["label0:", r#"ldr d1, [x8, [".quad 0x408f400000000000"]@PAGEOFF]"#, "subs x1, x1, #1", "b.ne label0"];
    assert_eq!(listing.instructions(&["a", "b", "bare"]), expected);
}
