//! Splits a whole number into primes, with bounded effort.
//!
//! Small primes go by trial division, and the rest by Pollard's rho. What that cannot split stays whole: it is still
//! exact, and cancels against itself, but not against its own factors.

use quantkind_base::exact::gcd;

const TRIAL_LIMIT: u128 = 1000;

/// The factors of `number`, which is not zero, with repeats and in no order.
pub fn factorise(mut number: u128) -> Vec<u128> {
    let (mut factors, mut divisor) = (Vec::new(), 2);
    while divisor < TRIAL_LIMIT && divisor * divisor <= number {
        while number.is_multiple_of(divisor) {
            factors.push(divisor);
            number /= divisor;
        }
        divisor += 1 + divisor % 2;
    }
    let mut pending = if number > 1 { vec![number] } else { Vec::new() };
    while let Some(number) = pending.pop() {
        match (number >= TRIAL_LIMIT * TRIAL_LIMIT && !is_prime(number)).then(|| split(number)).flatten() {
            Some(divisor) => pending.extend([divisor, number / divisor]),
            None => factors.push(number),
        }
    }
    factors
}

/// `left * right % modulus`, for a modulus below 2¹²⁷.
fn multiply(mut left: u128, mut right: u128, modulus: u128) -> u128 {
    if let Some(product) = left.checked_mul(right) {
        return product % modulus;
    }
    // Take as many bits of `right` at a time as there is room for above the modulus.
    let (bits, mut product) = (modulus.leading_zeros(), 0);
    while right != 0 {
        product = (product + left * (right & ((1 << bits) - 1)) % modulus) % modulus;
        left = (left << bits) % modulus;
        right >>= bits;
    }
    product
}

/// The Miller-Rabin test. These bases decide every number of up to 23 digits; an error past that only leaves one whole.
fn is_prime(number: u128) -> bool {
    let twos = (number - 1).trailing_zeros();
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(|mut base| {
        let (mut power, mut exponent) = (1, (number - 1) >> twos);
        while exponent != 0 {
            if exponent & 1 == 1 {
                power = multiply(power, base, number);
            }
            base = multiply(base, base, number);
            exponent >>= 1;
        }
        let squares = std::iter::successors(Some(power), |&power| Some(multiply(power, power, number)));
        power == 1 || squares.take(twos as usize).any(|square| square == number - 1)
    })
}

/// A proper divisor of a composite number, if one turns up in time.
fn split(number: u128) -> Option<u128> {
    let root = number.isqrt();
    if root * root == number {
        return Some(root);
    }
    // Enough for any number of 64 bits. Steps on a wider one are slow, and find factors of up to about seven digits.
    let mut steps: u32 = if number >> 64 == 0 { 1 << 20 } else { 1 << 13 };
    for increment in 1.. {
        let (mut anchor, mut walker) = (2, 2_u128);
        for step in 1_u32.. {
            steps = steps.checked_sub(1)?;
            walker = (multiply(walker, walker, number) + increment) % number;
            match gcd(walker.abs_diff(anchor), number) {
                1 if step.is_power_of_two() => anchor = walker,
                1 => {}
                divisor if divisor == number => break,
                divisor => return Some(divisor),
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::factorise;

    fn sorted(number: u128) -> Vec<u128> {
        let mut factors = factorise(number);
        factors.sort_unstable();
        factors
    }

    #[test]
    fn a_product_of_primes_gives_them_back() {
        let mersenne_61 = (1 << 61) - 1;
        let cases: [&[u128]; 7] = [
            &[],
            &[2, 7, 73, 293_339],
            &[997, 997],
            &[1009, 1009, 1009],
            &[2_147_483_647, 4_294_967_291],
            &[65_537, 999_983, mersenne_61],
            &[mersenne_61, mersenne_61],
        ];
        for primes in cases {
            assert_eq!(sorted(primes.iter().product()), primes);
        }
    }

    #[test]
    fn two_huge_primes_stay_together() {
        let product = ((1 << 61) - 1) * 18_446_744_073_709_551_557;
        assert_eq!(sorted(product), [product]);
    }

    #[test]
    fn the_factors_always_multiply_to_the_number() {
        let mut random = fastrand::Rng::with_seed(1);
        for digits in 1..=38 {
            let number = random.u128(1..10_u128.pow(digits));
            assert_eq!(factorise(number).iter().product::<u128>(), number);
        }
    }
}
