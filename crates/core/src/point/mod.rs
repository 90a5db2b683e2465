//! Readings on a scale.
