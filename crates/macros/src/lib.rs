//! The procedural macro behind quantity_system!. Part of quantkind.
