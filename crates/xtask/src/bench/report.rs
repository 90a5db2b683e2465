//! The results, as a Markdown table.

use std::fmt;
use std::process::Command;

use super::usage::Usage;
use crate::Result;

pub const HEADER: &str = "\
| Measure | quantkind | uom | Bare `f64` | Ratio | Target | Holds |
|---|--:|--:|--:|--:|--:|---|";

/// One line of the table.
pub struct Row {
    title: String,
    /// For quantkind, uom and bare numbers.
    figures: [String; 3],
    ratio: Option<f64>,
    target: Option<(String, bool)>,
}

impl Row {
    /// CPU time, and our ratio to uom.
    pub fn time(title: &str, sides: &[Usage; 3]) -> Self {
        Self::of(title, sides.each_ref().map(|side| side.seconds), |seconds| format!("{seconds:.2} s"))
    }

    /// Peak memory, for the row above.
    pub fn memory(sides: &[Usage; 3]) -> Self {
        Self::of("… peak memory", sides.each_ref().map(|side| side.mebibytes), |size| format!("{size:.0} MiB"))
    }

    /// Any figure of the three sides, and our ratio to uom.
    pub fn of(title: &str, figures: [f64; 3], show: impl Fn(f64) -> String) -> Self {
        Self::words(title, figures.map(show)).with_ratio(figures[0] / figures[1])
    }

    /// Results that have no ratio.
    pub fn words(title: &str, figures: [String; 3]) -> Self {
        Self { title: title.to_owned(), figures, ratio: None, target: None }
    }

    /// A result that only quantkind has.
    pub fn ours(title: &str, figure: String) -> Self {
        Self::words(title, [figure, String::new(), String::new()])
    }

    pub fn with_ratio(self, ratio: f64) -> Self {
        Self { ratio: Some(ratio), ..self }
    }

    /// Sets a target for the ratio.
    pub fn at_most(self, limit: f64) -> Self {
        let holds = self.ratio.is_some_and(|ratio| ratio <= limit);
        self.with_target(&format!("≤ {limit}"), holds)
    }

    pub fn with_target(self, target: &str, holds: bool) -> Self {
        Self { target: Some((target.to_owned(), holds)), ..self }
    }

    /// Whether the target holds, if there is one.
    pub fn holds(&self) -> Option<bool> {
        self.target.as_ref().map(|(_, holds)| *holds)
    }
}

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ratio = self.ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default();
        let target = self.target.as_ref().map_or("", |(target, _)| target);
        let holds = self.holds().map_or("", |holds| if holds { "yes" } else { "**no**" });
        write!(out, "| {} | {} | {ratio} | {target} | {holds} |", self.title, self.figures.join(" | "))
    }
}

/// The compiler and the machine, in one sentence.
pub fn conditions(runs: u32) -> Result<String> {
    let compiler = Usage::of(Command::new("rustc").arg("--version"))?.output;
    let processors = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = processors.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    Ok(format!(
        "Best of {runs}, with {} and uom 0.38, on {} cores of {} ({} {}).",
        compiler.split(" (").next().unwrap_or_default().trim(),
        std::thread::available_parallelism()?,
        model.map_or("an unnamed processor", |(_, model)| model),
        std::env::consts::ARCH,
        std::env::consts::OS,
    ))
}

#[cfg(test)]
mod tests {
    use super::Row;

    fn row(ours: f64) -> Row {
        Row::of("Build", [ours, 8.0, 1.0], |seconds| format!("{seconds} s"))
    }

    #[test]
    fn a_ratio_at_its_limit_holds() {
        assert_eq!(row(4.0).at_most(0.5).to_string(), "| Build | 4 s | 8 s | 1 s | 0.50 | ≤ 0.5 | yes |");
    }

    #[test]
    fn a_ratio_that_only_rounds_to_its_limit_does_not_hold() {
        assert_eq!(row(4.01).at_most(0.5).holds(), Some(false));
    }

    #[test]
    fn a_row_with_no_target_neither_holds_nor_fails() {
        assert_eq!(row(4.0).holds(), None);
    }
}
