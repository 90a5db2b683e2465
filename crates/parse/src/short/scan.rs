//! The short path's scanner, over bytes.

use super::fraction::Fraction;

/// Reads `12`, `12.5` or `1.25e-3`: its value, if that is a small fraction, and what follows.
pub(super) fn number(text: &[u8]) -> Option<(Option<Fraction>, &[u8])> {
    let (whole, whole_len, rest) = digits(0, text);
    let (value, places, rest) = if let [b'.', rest @ ..] = rest { digits(whole, rest) } else { (whole, 0, rest) };
    let (raised, lowered, rest) = match rest {
        [b'e' | b'E', b'-', after @ ..] => power(after).map(|(power, rest)| (0, power, rest))?,
        [b'e' | b'E', b'+', after @ ..] | [b'e' | b'E', after @ ..] => {
            power(after).map(|(power, rest)| (power, 0, rest))?
        }
        _ => (0, 0, rest),
    };
    // Nineteen digits cannot have wrapped.
    let fraction = || Some(Fraction(value.checked_mul(ten_to(raised)?)?, ten_to(places + lowered)?));
    (whole_len > 0).then(|| (fraction().filter(|_| whole_len + places <= 19), rest))
}

/// Appends a run of digits to `value`, and counts them.
fn digits(mut value: u64, text: &[u8]) -> (u64, usize, &[u8]) {
    let mut len = 0;
    while let Some(digit @ b'0'..=b'9') = text.get(len) {
        (value, len) = (value.wrapping_mul(10).wrapping_add((digit - b'0').into()), len + 1);
    }
    (value, len, &text[len..])
}

fn power(text: &[u8]) -> Option<(usize, &[u8])> {
    let (power, len, rest) = digits(0, text);
    usize::try_from(power).ok().filter(|_| matches!(len, 1..=3)).map(|power| (power, rest))
}

fn ten_to(power: usize) -> Option<u64> {
    10_u64.checked_pow(u32::try_from(power).ok()?)
}

/// Splits off a symbol, its exponent of 1, 2 or 3, and what follows.
pub(super) fn factor(text: &[u8]) -> (&[u8], i32, &[u8]) {
    let mut rest = text;
    let (exponent, after) = loop {
        match rest {
            [] | [b'/' | b'*', ..] | [0xC2, 0xB7, ..] => break (1, rest),
            [0xC2, 0xB2, after @ ..] | [b'^', b'2', after @ ..] => break (2, after),
            [0xC2, 0xB3, after @ ..] | [b'^', b'3', after @ ..] => break (3, after),
            [_, after @ ..] => rest = after,
        }
    };
    (&text[..text.len() - rest.len()], exponent, after)
}
