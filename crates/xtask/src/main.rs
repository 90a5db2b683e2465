//! Regenerates the shipped systems and their reference pages, and runs the benchmarks.

fn main() {}
