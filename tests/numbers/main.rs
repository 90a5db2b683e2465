//! Integers, floats and everyday maths, held against exact fractions.

mod arithmetic;
mod durations;
mod floats;
mod habits;
mod integers;
mod maths;
mod oracle;
mod representations;
