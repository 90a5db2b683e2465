//! The measures, and their targets.

use super::formulas::Formulas;
use super::report::Row;
use super::scratch::{Bench, Job, Library};
use super::system;
use super::usage::Usage;
use crate::{Result, cargo};

pub struct Measure {
    pub name: &'static str,
    pub about: &'static str,
    pub run: fn(&mut Bench) -> Result<Vec<Row>>,
}

pub const MEASURES: &[Measure] = &[
    Measure { name: "build", about: "a clean debug build on the default features", run: build },
    Measure { name: "macros", about: "the same with `macros`", run: macros },
    Measure { name: "check", about: "`cargo check` of 2,000 functions", run: check },
    Measure { name: "scale", about: "ten times the functions", run: scale },
    Measure { name: "system", about: "a system the size of the ISQ, and one ten times that", run: large_system },
    Measure { name: "assembly", about: "optimised kernels beside bare numbers", run: assembly },
    Measure { name: "loop", about: "an arithmetic loop in a debug build", run: debug_loop },
    Measure { name: "parse", about: "parsing `12.5 km` in a release build", run: parse },
];

/// One program in its three versions: the part that they share, and each side's own.
macro_rules! programs {
    ($folder:literal) => {
        programs!($folder: "quantkind" "uom" "bare")
    };
    ($folder:literal: $($side:literal)*) => {
        [$(concat!(
            include_str!(concat!("programs/", $folder, "/main.rs")),
            include_str!(concat!("programs/", $folder, "/", $side, ".rs")),
        )),*]
    };
}

fn build(bench: &mut Bench) -> Result<Vec<Row>> {
    let sides = compare(bench, Job::CleanBuild, Library::Quantkind, &programs!("small"))?;
    Ok(vec![Row::time("Clean debug build, default features", &sides).at_most(0.35), Row::memory(&sides).at_most(0.5)])
}

fn macros(bench: &mut Bench) -> Result<Vec<Row>> {
    let programs = programs!("small": "macros" "uom" "bare");
    let sides = compare(bench, Job::CleanBuild, Library::QuantkindMacros, &programs)?;
    Ok(vec![Row::time("Clean debug build with `macros`", &sides).at_most(1.0), Row::memory(&sides)])
}

fn check(bench: &mut Bench) -> Result<Vec<Row>> {
    let formulas = Formulas::accepted(bench)?;
    let sides = compare(bench, Job::Check, Library::Quantkind, &formulas.programs(2_000))?;
    let title = format!("`cargo check` of 2,000 functions, drawn from {} formulas", formulas.count());
    Ok(vec![Row::time(&title, &sides).at_most(1.0), Row::memory(&sides)])
}

fn scale(bench: &mut Bench) -> Result<Vec<Row>> {
    let formulas = Formulas::accepted(bench)?;
    let few = compare(bench, Job::Check, Library::Quantkind, &formulas.programs(2_000))?;
    let many = compare(bench, Job::Check, Library::Quantkind, &formulas.programs(20_000))?;
    let growth = [0, 1, 2].map(|side| many[side].seconds / few[side].seconds);
    Ok(vec![
        Row::time("`cargo check` of 20,000 functions", &many),
        Row::memory(&many),
        Row::words("… time over that of 2,000", growth.map(|growth| format!("{growth:.1}×")))
            .with_target("≤ 12×", growth[0] <= 12.0),
    ])
}

fn large_system(bench: &mut Bench) -> Result<Vec<Row>> {
    let mut check = |copies| bench.time(Job::Check, Library::QuantkindMacros, &system::program(&bench.root, copies)?);
    let (small, large) = (check(1)?, check(10)?);
    let cost = |usage: &Usage| format!("{:.2} s, {:.0} MiB", usage.seconds, usage.mebibytes);
    let growth = large.seconds / small.seconds;
    Ok(vec![
        Row::ours("Expanding and checking the ISQ", cost(&small)),
        Row::ours("Expanding and checking ten times the ISQ", cost(&large)),
        Row::ours("… time over that of the ISQ", format!("{growth:.1}×")).with_target("≤ 12×", growth <= 12.0),
    ])
}

fn assembly(bench: &mut Bench) -> Result<Vec<Row>> {
    let test = || {
        let mut test = cargo();
        test.args(["test", "--quiet", "--test", "assembly"]).current_dir(&bench.root);
        test
    };
    Usage::of(test().arg("--no-run"))?;
    let is_same = test().stdout(std::io::stderr()).status()?.success();
    let verdict = if is_same { "same" } else { "different" };
    Ok(vec![Row::ours("Optimised instructions, beside bare numbers", verdict.to_owned()).with_target("same", is_same)])
}

fn debug_loop(bench: &mut Bench) -> Result<Vec<Row>> {
    let sides = compare(bench, Job::RunDebug, Library::Quantkind, &programs!("loop"))?;
    agree(sides.each_ref().map(|side| side.output.as_str()))?;
    Ok(vec![Row::time("Arithmetic loop in a debug build", &sides).at_most(1.0)])
}

fn parse(bench: &mut Bench) -> Result<Vec<Row>> {
    let sides = compare(bench, Job::RunRelease, Library::QuantkindParse, &programs!("parse"))?;
    let printed = |line| sides.each_ref().map(|side| side.output.lines().nth(line).unwrap_or_default());
    let (rounds, totals, allocations) = (printed(0)[0].parse::<f64>()?, printed(1), printed(2));
    agree(totals)?;
    let nanoseconds = sides.each_ref().map(|side| side.seconds * 1e9 / rounds);
    Ok(vec![
        Row::of("Parsing `12.5 km` in a release build", nanoseconds, |time| format!("{time:.0} ns")).at_most(2.0),
        Row::words("… allocations", allocations.map(str::to_owned)).with_target("0", allocations[0] == "0"),
    ])
}

/// The same job for quantkind, uom and bare numbers.
fn compare(bench: &mut Bench, job: Job, ours: Library, programs: &[impl AsRef<str>; 3]) -> Result<[Usage; 3]> {
    let mut time = |library, side: usize| bench.time(job, library, programs[side].as_ref());
    Ok([time(ours, 0)?, time(Library::Uom, 1)?, time(Library::Bare, 2)?])
}

/// Times are comparable only if the programs did the same work.
fn agree(results: [&str; 3]) -> Result<()> {
    if results == [results[0]; 3] { Ok(()) } else { Err(format!("the programs disagree: {results:?}").into()) }
}
