use quantkind_base::*;
pub(crate) static UNITS: &[&UnitInfo] = &[];
pub(crate) static PREFIXES: &[&PrefixInfo] = &[];
pub(crate) static ALIASES: &[(&str, UnitRef)] = &[];
pub(crate) static INDEX: &[(u32, u16)] = &[];
pub(crate) static SYMBOLS: &[(u32, u16, u8)] = &[];
