//! Writing the origin of a reading.

use core::fmt::{Result, Write};

use crate::OriginInfo;
use crate::exact::origins_are_related;

/// Writes ` from <origin>` if a reader would otherwise take the reading to count from `unit_zero`.
///
/// `None` is the natural zero. An origin that has nothing to do with a unit's zero, such as sea level, goes unsaid.
///
/// # Errors
/// Only those of `out`.
pub fn write_origin(out: &mut dyn Write, unit_zero: Option<&OriginInfo>, origin: Option<&OriginInfo>) -> Result {
    let is_assumed = match (unit_zero, origin) {
        (None, _) => origin.is_none() || !origins_are_related(None, origin),
        (Some(zero), _) => origin.is_some_and(|origin| origin.id == zero.id),
    };
    if is_assumed { Ok(()) } else { write!(out, " from {}", origin.map_or("zero", |origin| origin.name)) }
}
