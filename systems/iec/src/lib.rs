//! The quantities and units of information (IEC 80000-13). Part of quantkind.
