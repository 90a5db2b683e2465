//! Readings on a scale: temperatures, and origins of a user's own.

mod integers;
mod origins;
mod temperatures;
