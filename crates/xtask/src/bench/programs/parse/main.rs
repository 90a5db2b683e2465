// Prints the number of rounds, the sum of what was read, and the number of allocations.
use std::alloc::System;
use std::hint::black_box;

use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const ROUNDS: u32 = 10_000_000;

fn main() {
    let region = Region::new(ALLOCATOR);
    let total: f64 = (0..ROUNDS).map(|_| metres(black_box("12.5 km"))).sum();
    let change = region.change();
    println!("{ROUNDS}\n{total}\n{}", change.allocations + change.reallocations);
}
