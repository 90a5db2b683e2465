//! Exact sizes as text.

use quantkind_base::Exponent;
use quantkind_codegen::model::{Id, Magnitude, Model, Powers, show};

/// A size and its base units, such as `0.3048 m` or `1/180 × π`. Mass is in kilograms, though the gram is its base.
pub fn describe(model: &Model, size: &Powers<Magnitude>, bases: &Powers<Id>) -> String {
    let (mut size, is_gram) = (size.clone(), |id: Id| model[id].name == "gram");
    if let Some(&(_, power)) = bases.entries().iter().find(|&&(base, _)| is_gram(base)) {
        for prime in [2, 2, 2, 5, 5, 5] {
            size.push(Magnitude::Whole(prime), power.negated());
        }
    }
    let number = exact(&size, |id| if id == Id::PI { "π".to_owned() } else { model[id].name.clone() });
    if bases.is_empty() {
        return number;
    }
    let symbol = |base| if is_gram(base) { "kg".to_owned() } else { model.unit(base).symbol.clone() };
    format!("{number} {}", show::product(bases, symbol))
}

/// The rational part as a decimal or a fraction, times whatever is irrational or too large for that.
fn exact(size: &Powers<Magnitude>, name: impl Fn(Id) -> String) -> String {
    let (mut primes, mut others) = (Vec::new(), Vec::new());
    for &(magnitude, power) in size.entries() {
        match magnitude {
            Magnitude::Whole(prime) if power.den == 1 => primes.push((prime, power.num)),
            Magnitude::Whole(prime) => others.push(format!("{prime}{}", show::raised(power))),
            Magnitude::Named(id) => others.push(name(id) + &show::raised(power)),
        }
    }
    let as_powers = || primes.iter().map(|&(prime, power)| format!("{prime}{}", raised(power))).collect();
    let mut factors = rational(&primes).map_or_else(as_powers, |text| vec![text]);
    factors.retain(|factor| factor != "1" || others.is_empty());
    [factors, others].concat().join(" × ")
}

fn rational(primes: &[(u128, i32)]) -> Option<String> {
    let power_of = |wanted| primes.iter().find(|&&(prime, _)| prime == wanted).map_or(0, |&(_, power)| power);
    let (twos, fives) = (power_of(2), power_of(5));
    // The numerator and denominator, once ten to the power `tens` is taken out.
    let fraction = |tens: i32| {
        let rest = primes.iter().copied().filter(|&(prime, _)| prime != 2 && prime != 5);
        rest.chain([(2, twos - tens), (5, fives - tens)]).try_fold(
            (1_u128, 1_u128),
            |(above, below), (prime, power)| {
                let factor = prime.checked_pow(power.unsigned_abs())?;
                Some(if power > 0 { (above.checked_mul(factor)?, below) } else { (above, below.checked_mul(factor)?) })
            },
        )
    };
    let lowest = twos.min(fives);
    if let Some((digits, 1)) = fraction(lowest) {
        return Some(decimal(&digits.to_string(), lowest));
    }
    let shared = if twos.signum() == fives.signum() { twos.signum() * twos.abs().min(fives.abs()) } else { 0 };
    let tens = if shared.abs() > 3 { shared } else { 0 };
    let (above, below) = fraction(tens)?;
    Some(if tens == 0 { format!("{above}/{below}") } else { format!("{above}/{below} × 10{}", raised(tens)) })
}

/// `digits` times ten to the power `scale`, with an exponent only if it is far from one.
fn decimal(digits: &str, scale: i32) -> String {
    let before_point = scale + i32::try_from(digits.len()).unwrap_or_default();
    let zeros = |count: i32| "0".repeat(count.unsigned_abs() as usize);
    match before_point {
        -3..=0 => format!("0.{}{digits}", zeros(before_point)),
        1.. if (0..=5).contains(&scale) => format!("{digits}{}", zeros(scale)),
        1.. if scale < 0 => {
            let (whole, fraction) = digits.split_at(before_point.unsigned_abs() as usize);
            format!("{whole}.{fraction}")
        }
        _ => {
            let power = format!("10{}", raised(before_point - 1));
            match digits.split_at(1) {
                ("1", "") => power,
                (first, "") => format!("{first} × {power}"),
                (first, rest) => format!("{first}.{rest} × {power}"),
            }
        }
    }
}

fn raised(power: i32) -> String {
    show::raised(Exponent::whole(power))
}

#[cfg(test)]
mod tests {
    use quantkind_codegen::model::{Identity, Model};
    use quantkind_codegen::{parse, resolve};

    fn describe(definition: &str) -> String {
        let text = format!(r#"mass: base "M"; gram = "g" kind_of mass; it = "it" {definition};"#);
        let mut model = Model::default();
        let (system, errors) = resolve(&mut model, Identity::at("test"), &parse(text.parse().unwrap()).0, &[]);
        assert!(errors.is_empty());
        let (_, unit) = model.units(system).last().unwrap();
        super::describe(&model, &unit.size, &unit.bases)
    }

    #[test]
    fn a_terminating_decimal_is_written_as_one() {
        for text in ["1", "0.3048", "1852", "1609.344", "0.0001", "86400", "149597870700", "1024"] {
            assert_eq!(describe(text), text);
        }
        assert_eq!(describe("1.602176634e-19"), "1.602176634 × 10⁻¹⁹");
        assert_eq!(describe("1e30"), "10³⁰");
    }

    #[test]
    fn anything_else_is_a_fraction_times_its_irrationals() {
        assert_eq!(describe("pi / 180"), "1/180 × π");
        assert_eq!(describe("1e-20 / 3"), "1/3 × 10⁻²⁰");
        assert_eq!(describe("2^(1/2) / pi"), "2^(1/2) × π⁻¹");
        assert_eq!(describe("3^200"), "3²⁰⁰");
    }

    #[test]
    fn mass_is_in_kilograms() {
        assert_eq!(describe("453.59237 * gram"), "0.45359237 kg");
        assert_eq!(describe("1 / gram"), "1000 kg⁻¹");
    }
}
