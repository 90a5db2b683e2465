//! Programs of many small functions, each a random formula over a dozen quantities.

use super::scratch::{Bench, Job, Library};
use crate::Result;

struct Quantity {
    /// uom's name for it, which all three programs use.
    name: &'static str,
    spec: &'static str,
    unit: &'static str,
    /// The exponents of length, mass and time.
    dimension: [i32; 3],
}

const fn quantity(name: &'static str, spec: &'static str, unit: &'static str, dimension: [i32; 3]) -> Quantity {
    Quantity { name, spec, unit, dimension }
}

/// In coherent units, since those are all that uom stores.
const QUANTITIES: &[Quantity] = &[
    quantity("Length", "isq::Length", "si::Metre", [1, 0, 0]),
    quantity("Mass", "isq::Mass", "si::Kilogram", [0, 1, 0]),
    quantity("Time", "isq::Duration", "si::Second", [0, 0, 1]),
    quantity("Area", "isq::Area", "Pow<si::Metre, 2>", [2, 0, 0]),
    quantity("Volume", "isq::Volume", "Pow<si::Metre, 3>", [3, 0, 0]),
    quantity("Velocity", "isq::Speed", "Per<si::Metre, si::Second>", [1, 0, -1]),
    quantity("Acceleration", "isq::Acceleration", "Per<si::Metre, Pow<si::Second, 2>>", [1, 0, -2]),
    quantity("Force", "isq::Force", "si::Newton", [1, 1, -2]),
    quantity("Energy", "isq::Energy", "si::Joule", [2, 1, -2]),
    quantity("Power", "isq::Power", "si::Watt", [2, 1, -3]),
    quantity("Pressure", "isq::Pressure", "si::Pascal", [-1, 1, -2]),
    quantity("Frequency", "isq::Frequency", "si::Hertz", [0, 0, -1]),
];

/// `a * b / c = d`.
type Formula = [&'static Quantity; 4];

/// The formulas that every side accepts.
pub struct Formulas(Vec<Formula>);

impl Formulas {
    /// uom takes any formula whose dimensions agree. A small program asks quantkind which convert implicitly.
    pub fn accepted(bench: &mut Bench) -> Result<Self> {
        let candidates = balanced();
        let questions: Vec<_> = (candidates.iter())
            .map(|formula| formula.map(|it| it.spec))
            .map(|[a, b, c, d]| format!("conversion::<Per<Times<{a}, {b}>, {c}>, {d}>()"))
            .collect();
        let program = format!(
            "use quantkind::*;\nfn main() {{ for level in [{}] {{ println!(\"{{}}\", level == Conversion::Implicit) }} }}",
            questions.join(",\n")
        );
        let answers = bench.time(Job::RunDebug, Library::Quantkind, &program)?.output;
        let accepted = candidates.into_iter().zip(answers.lines()).filter(|(_, answer)| *answer == "true");
        Ok(Self(accepted.map(|(formula, _)| formula).collect()))
    }

    /// How many different ones there are.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The same functions for quantkind, uom and bare numbers.
    pub fn programs(&self, functions: usize) -> [String; 3] {
        let aliases = |meaning: fn(&Quantity) -> String| {
            QUANTITIES.iter().map(|it| format!("type {} = {};", it.name, meaning(it))).collect::<Vec<_>>().join("\n")
        };
        let ours = aliases(|it| format!("quantkind::Quantity<{}, {}>", it.spec, it.unit));
        [
            self.program(functions, &format!("use quantkind::{{Per, Pow, isq, si}};\n{ours}"), "(a * b / c).convert()"),
            self.program(functions, "use uom::si::f64::*;", "a * b / c"),
            self.program(functions, &aliases(|_| "f64".to_owned()), "a * b / c"),
        ]
    }

    fn program(&self, functions: usize, types: &str, expression: &str) -> String {
        let mut random = fastrand::Rng::with_seed(80_000);
        let functions: Vec<_> = (0..functions)
            .filter_map(|index| {
                let [a, b, c, d] = random.choice(&self.0)?.map(|it| it.name);
                Some(format!(
                    "fn f{index}(a: {a}, b: {b}, c: {c}, d: {d}) -> {d} {{ let x: {d} = {expression}; x + d }}"
                ))
            })
            .collect();
        format!("#![allow(dead_code)]\n{types}\n{}\nfn main() {{}}\n", functions.join("\n"))
    }
}

/// Every formula whose dimensions agree.
fn balanced() -> Vec<Formula> {
    let pairs = || QUANTITIES.iter().flat_map(|left| QUANTITIES.iter().map(move |right| (left, right)));
    let all = pairs().flat_map(|(a, b)| pairs().map(move |(c, d)| [a, b, c, d]));
    all.filter(|[a, b, c, d]| (0..3).all(|i| a.dimension[i] + b.dimension[i] == c.dimension[i] + d.dimension[i]))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::{Formulas, balanced};

    #[test]
    fn every_side_gets_the_same_signatures() {
        let [ours, uom, bare] = Formulas(balanced()).programs(50).map(|program| {
            program.lines().filter_map(|line| Some(line.split_once(" { let")?.0.to_owned())).collect::<Vec<_>>()
        });
        assert_eq!(ours.len(), 50);
        assert_eq!((&ours, &ours), (&uom, &bare));
    }
}
