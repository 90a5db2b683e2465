//! The shipped systems, each behind its feature.
