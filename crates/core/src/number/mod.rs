//! The primitive numbers, and how they change from one unit to another.
