//! `Display`, `LowerExp`, `UpperExp` and `Debug` for quantities and points.

use core::fmt::{self, Formatter, Result, Write};

use quantkind_base::text::{is_spaced, lone_factor, write_origin, write_unit};
use quantkind_base::{Exponent, OriginInfo, Product, SpecInfo, UnitRef};

use super::layout::{WriteNumber, lay_out};
use crate::engine::list::List;
use crate::engine::logic::Bool;
use crate::engine::term::Term;
use crate::point::origin::NamedOrigin;
use crate::spec::name_of;
use crate::{Point, Quantity};

/// Whether a value is a difference, or a reading from an origin. `None` is the natural zero.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Difference,
    Reading(Option<&'static OriginInfo>),
}

/// Writes what follows a number: a space where one belongs, the unit, and what tells a difference from a reading.
pub(super) fn write_suffix(
    out: &mut dyn Write,
    factors: impl Iterator<Item = (UnitRef, Exponent)> + Clone,
    role: Role,
    ascii: bool,
) -> Result {
    let own_zero = lone_factor(factors.clone()).and_then(|lone| lone.unit.origin);
    if matches!(role, Role::Difference) && own_zero.is_some() {
        out.write_str(if ascii { " delta_" } else { " Δ" })?;
    } else if is_spaced(factors.clone(), ascii) {
        out.write_char(' ')?;
    }
    write_unit(out, factors, ascii)?;
    match role {
        Role::Difference => Ok(()),
        Role::Reading(origin) => write_origin(out, own_zero, origin),
    }
}

fn display(f: &mut Formatter<'_>, number: WriteNumber<'_>, unit: &'static Product<UnitRef>, role: Role) -> Result {
    let ascii = f.alternate();
    lay_out(f, number, &|out| write_suffix(out, unit.factors(), role, ascii))
}

/// Such as `2.0 m [height]`, `2.0 m [kind_of(length)]` and `100.0 m [altitude from sea_level]`.
fn debug(
    f: &mut Formatter<'_>,
    number: WriteNumber<'_>,
    unit: &'static Product<UnitRef>,
    (spec, is_kind): (&'static Product<&'static SpecInfo>, bool),
    role: Role,
) -> Result {
    lay_out(f, number, &|out| {
        let own_zero = lone_factor(unit.factors()).and_then(|lone| lone.unit.origin);
        let plain = if matches!(role, Role::Difference) { role } else { Role::Reading(own_zero) };
        write_suffix(out, unit.factors(), plain, false)?;
        write!(out, " [{}", name_of(spec, is_kind))?;
        if let Role::Reading(origin) = role {
            write!(out, " from {}", origin.map_or("zero", |origin| origin.name))?;
        }
        out.write_char(']')
    })
}

macro_rules! notations {
    ($($notation:ident),*) => {$(
        impl<S, U: List, R: fmt::$notation> fmt::$notation for Quantity<S, U, R> {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                display(f, &|f| fmt::$notation::fmt(&self.value, f), U::UNITS, Role::Difference)
            }
        }

        impl<S, U: List, O: NamedOrigin, R: fmt::$notation> fmt::$notation for Point<S, U, O, R> {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                display(f, &|f| fmt::$notation::fmt(&self.value, f), U::UNITS, Role::Reading(O::INFO))
            }
        }
    )*};
}

notations!(Display, LowerExp, UpperExp);

impl<S: Term, U: List, R: fmt::Debug> fmt::Debug for Quantity<S, U, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        debug(f, &|f| self.value.fmt(f), U::UNITS, (S::Factors::SPECS, S::IsKind::VALUE), Role::Difference)
    }
}

impl<S: Term, U: List, O: NamedOrigin, R: fmt::Debug> fmt::Debug for Point<S, U, O, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        debug(f, &|f| self.value.fmt(f), U::UNITS, (S::Factors::SPECS, S::IsKind::VALUE), Role::Reading(O::INFO))
    }
}
