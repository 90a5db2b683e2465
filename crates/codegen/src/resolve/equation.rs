//! The product and the character of an equation.

use quantkind_base::{Exponent, Field, Order};

use super::{Resolver, facts, scope};
use crate::model::{Character, Id, Powers, show};
use crate::names::suggestion;
use crate::syntax::{Expr, Reference};

pub struct Equation {
    pub factors: Powers<Id>,
    pub character: Character,
}

impl Equation {
    fn one() -> Self {
        Self { factors: Powers::default(), character: Character::REAL_SCALAR }
    }

    /// A product has its factors' highest order, and is complex if any factor is.
    fn times(mut self, other: &Self, exponent: Exponent) -> Self {
        self.factors.multiply(&other.factors, exponent);
        self.character.order = self.character.order.max(other.character.order);
        self.character.field = self.character.field.max(other.character.field);
        self
    }
}

impl Resolver<'_> {
    pub(super) fn equation(&mut self, expr: &Expr) -> Option<Equation> {
        match expr {
            Expr::Name(reference) => {
                let id = self.lookup(reference, scope::QUANTITY)?;
                Some(Equation { factors: facts::just(id), character: self.model.quantity(id).character })
            }
            Expr::Number(number) if number.text == "1" => Some(Equation::one()),
            Expr::Number(_) | Expr::Negative(..) => {
                self.fail(expr.span(), "an equation relates quantities and takes no factor or sign; leave this out")
            }
            Expr::Group(_, inner) => self.equation(inner),
            Expr::Power(base, exponent, span) => {
                let base = self.equation(base);
                self.check_exponent(*exponent, *span)?;
                Some(Equation::one().times(&base?, *exponent))
            }
            Expr::Product(first, rest) => {
                let mut product = self.equation(first);
                for (operator, factor) in rest {
                    product = product.zip(self.equation(factor)).and_then(|(product, next)| {
                        let product = product.times(&next, operator.exponent());
                        self.check_list(&product.factors, factor.span(), "the equation").map(|()| product)
                    });
                }
                product
            }
            Expr::Call(function, arguments) => self.function(function, arguments),
        }
    }

    fn function(&mut self, function: &Reference, arguments: &[Expr]) -> Option<Equation> {
        const FUNCTIONS: [&str; 4] = ["dot", "cross", "outer", "norm"];
        let (name, span) = (function.to_string(), function.name.span);
        let values: Vec<_> = arguments.iter().map(|argument| self.equation(argument)).collect();
        if !FUNCTIONS.contains(&name.as_str()) {
            let hint = suggestion(&name, FUNCTIONS.into_iter());
            return self.fail(span, format!("`{name}` is none of `dot`, `cross`, `outer` and `norm`{hint}"));
        }
        let (arity, count) = if name == "norm" { (1, "one quantity") } else { (2, "two quantities") };
        if arguments.len() != arity {
            return self.fail(span, format!("`{name}` takes {count}"));
        }
        let values: Vec<_> = values.into_iter().collect::<Option<_>>()?;
        for (argument, Equation { character, .. }) in arguments.iter().zip(&values) {
            let (fits, needs) = match name.as_str() {
                // A scalar may be a signed component, which has a magnitude too.
                "norm" => continue,
                "dot" => (character.order != Order::Scalar, "vectors or tensors"),
                _ => (character.order == Order::Vector, "vectors"),
            };
            if !fits {
                let found = show::order(character.order);
                return self.fail(argument.span(), format!("`{name}` needs {needs}, but `{argument}` is a {found}"));
            }
        }
        let mut result = values.iter().fold(Equation::one(), |product, value| product.times(value, Exponent::ONE));
        result.character.order = match name.as_str() {
            "outer" => Order::Tensor,
            "cross" => Order::Vector,
            // The inner product of a tensor and a vector is a vector.
            "dot" if values[0].character.order != values[1].character.order => Order::Vector,
            _ => Order::Scalar,
        };
        if name == "norm" {
            result.character.field = Field::Real;
        }
        Some(result)
    }
}
