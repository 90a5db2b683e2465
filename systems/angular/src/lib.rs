//! Angle as a dimension of its own. Part of quantkind.
