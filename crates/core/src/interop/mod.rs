//! Quantities among the standard traits and other libraries.
