//! The International System of Quantities (ISO 80000). Part of quantkind.
