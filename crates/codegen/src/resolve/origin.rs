//! Origins, independent or measured from another.

use proc_macro2::Span;

use super::measure::{Reduced, Signs};
use super::quantity::optional;
use super::{Resolver, facts, scope};
use crate::model::{Id, Meaning, Offset, Origin, Sort, show};
use crate::syntax::{self, Expr, Reference};

impl Resolver<'_> {
    pub(super) fn origin(&mut self, syntax: &syntax::Origin) -> Option<Meaning> {
        match syntax {
            syntax::Origin::Independent(quantity) => {
                let spec = facts::just(self.lookup(quantity, scope::QUANTITY)?);
                Some(Meaning::Origin(Origin { parent: None, root: Some(self.id()), spec, offset: None }))
            }
            syntax::Origin::Measured { from: None, offset: Expr::Name(other), .. } if self.is_origin(other) => {
                self.lookup(other, scope::ORIGIN).map(Meaning::Alias)
            }
            syntax::Origin::Measured { from, below, offset } => {
                self.measured_origin(from.as_ref(), *below, offset).map(Meaning::Origin)
            }
        }
    }

    fn is_origin(&self, reference: &Reference) -> bool {
        let found = scope::find(self.model, self.system, reference, scope::ANYTHING);
        found.iter().any(|&id| self.model[id].sort == Some(Sort::Origin))
    }

    fn measured_origin(&mut self, from: Option<&Reference>, below: bool, expr: &Expr) -> Option<Origin> {
        let parent = from.map(|from| self.lookup(from, scope::ORIGIN));
        let measure = self.measure(expr, Signs::Any)?;
        let (parent, span) = (optional(parent).ok()?, expr.span());
        let reduced = self.reduce(&measure, span)?;
        let (root, spec) = if let Some(parent) = parent {
            self.check_against_origin(&format!("the offset of `{}`", self.name()), &reduced, parent, span)?;
            let parent = self.model.origin(parent);
            (parent.root, parent.spec.clone())
        } else if let Some(zero) = measure.units.single().and_then(|unit| self.model.unit(unit.unit).origin) {
            let zero = &self.model[zero].name;
            let message = format!("this unit has its own zero, so say what to measure from: write `{zero} + {expr}`");
            return self.fail(span, message);
        } else {
            (None, reduced.kind)
        };
        self.check_depth(std::iter::successors(parent, |&id| self.model.origin(id).parent).count())?;
        let sign = if below { -measure.sign } else { measure.sign };
        let offset = Offset { sign, size: reduced.size, bases: reduced.bases, unit: measure.units };
        Some(Origin { parent, root, spec, offset: Some(offset) })
    }

    /// Refuses a unit or an offset that cannot be measured from `origin`.
    pub(super) fn check_against_origin(&mut self, subject: &str, own: &Reduced, origin: Id, span: Span) -> Option<()> {
        let other = format!("the origin `{}`", self.model[origin].name);
        let found = facts::of_product(self.model, &own.kind).dimension;
        let expected = facts::of_product(self.model, &self.model.origin(origin).spec).dimension;
        self.same_dimension(span, (subject, &found), (&other, &expected))?;
        match &self.model.origin(origin).offset {
            Some(Offset { bases, .. }) if *bases != own.bases => {
                let (found, expected) = (show::bases(self.model, &own.bases), show::bases(self.model, bases));
                self.fail(span, format!("{subject} is in {found}, which does not convert to the {expected} of {other}"))
            }
            _ => Some(()),
        }
    }
}
