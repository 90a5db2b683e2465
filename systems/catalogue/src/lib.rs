//! Customary and specialist units, constants and further quantities. Part of quantkind.
