//! Optimised code on quantities is the code on bare numbers.
//!
//! `kernels/` is a crate of its own, which these tests compile for the host. Each kernel is there twice, as `ours` on
//! quantities and as `bare` on numbers.

mod compile;
mod intermediate;
mod listing;
mod symbol;

use std::sync::LazyLock;

use compile::Compiled;

static KERNELS: LazyLock<Compiled> = LazyLock::new(Compiled::kernels);

/// The kernels of a topic whose twins differ, each with both listings.
fn differences(topic: &str) -> Vec<String> {
    let listing = listing::Listing::new(&KERNELS.assembly);
    let compare = |kernel| {
        let [ours, bare] = ["ours", "bare"].map(|side| listing.instructions(&[topic, kernel, side]).join("\n    "));
        (ours != bare).then(|| format!("{kernel} on quantities:\n    {ours}\n{kernel} on numbers:\n    {bare}\n"))
    };
    symbol::kernels(listing.symbols(), topic).into_iter().filter_map(compare).collect()
}

#[track_caller]
fn assert_free(topic: &str) {
    let differences = differences(topic);
    assert!(differences.is_empty(), "\n{}", differences.join("\n"));
}

/// The kernels of a topic, each with the first use of a float in it or in what it calls.
fn floats(topic: &str) -> Vec<(&'static str, Option<&'static str>)> {
    let program = intermediate::Program::new(&KERNELS.intermediate);
    let kernels = symbol::kernels(program.symbols(), topic);
    kernels.into_iter().map(|kernel| (kernel, program.first_float(&[topic, kernel, "ours"]))).collect()
}

#[test]
fn arithmetic_is_free() {
    assert_free("arithmetic");
}

#[test]
fn a_sum_in_mixed_units_scales_one_side() {
    assert_free("sums");
}

#[test]
fn a_conversion_is_one_operation_with_a_constant() {
    assert_free("conversions");
}

#[test]
fn a_comparison_across_units_scales_one_side() {
    assert_free("comparisons");
}

#[test]
fn points_are_free() {
    assert_free("points");
}

#[test]
fn loops_over_slices_are_free() {
    assert_free("slices");
}

#[test]
fn vectors_are_free() {
    assert_free("vectors");
}

#[test]
fn integers_are_rounded_with_no_float() {
    for (kernel, float) in floats("rounding") {
        assert_eq!(float, None, "in {kernel}");
    }
}

#[test]
fn twins_that_differ_are_told_apart() {
    assert_eq!(differences("unlike").len(), floats("unlike").len());
}

#[test]
fn a_float_is_found_even_behind_a_call() {
    for (kernel, float) in floats("unlike") {
        assert!(float.is_some(), "in {kernel}");
    }
}
