//! Writes units and dimensions as text.
