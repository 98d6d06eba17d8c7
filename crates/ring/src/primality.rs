//! The Baillie–PSW test (Baillie and Wagstaff, "Lucas pseudoprimes", 1980), for numbers of more than a word.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::modulus::Arithmetic;

/// Whether `n`, which is above 2, is a strong probable prime to base 2 and a strong Lucas probable prime.
pub(crate) fn baillie_psw(n: &BigUint) -> bool {
    n.is_odd() && passes_miller_rabin(n) && n.sqrt().pow(2) != *n && passes_lucas(n)
}

/// An even number as `(odd, s)`, its odd part and its exponent of 2.
fn split(even: BigUint) -> (BigUint, u64) {
    let twos = even.trailing_zeros().unwrap_or(0);
    (even >> twos, twos)
}

fn passes_miller_rabin(n: &BigUint) -> bool {
    let minus_one = n - 1_u8;
    let (odd, twos) = split(minus_one.clone());
    let power = BigUint::from(2_u8).modpow(&odd, n);
    let squares = |power| std::iter::successors(Some(power), |x| Some(n.product(x, x)));
    power.is_one() || squares(power).zip(0..twos).any(|(x, _)| x == minus_one)
}

/// The strong test with Selfridge's parameters: P = 1, and Q = (1 − D)/4 for the first non-residue D of 5, −7, 9, ….
fn passes_lucas(n: &BigUint) -> bool {
    let mut d = 5_i64;
    loop {
        let residue = n.residue(&d.into());
        match jacobi(residue.clone(), n.clone()) {
            -1 => break,
            0 if !residue.is_zero() => return false,
            _ => d = -d - 2 * d.signum(),
        }
    }
    let q = n.residue(&((1 - d) / 4).into());
    let double = |v: &BigUint, power: &BigUint| n.difference(&n.product(v, v), &n.sum(power, power));
    let (odd, twos) = split(n + 1_u8);
    // The ladder holds V(k), V(k + 1) and Q^k.
    let (mut v, mut next, mut power) = (BigUint::from(2_u8), BigUint::one(), BigUint::one());
    for bit in (0..odd.bits()).rev() {
        let middle = n.difference(&n.product(&v, &next), &power);
        (v, next, power) = if odd.bit(bit) {
            let higher = n.product(&power, &q);
            (middle, double(&next, &higher), n.product(&power, &higher))
        } else {
            (double(&v, &power), middle, n.product(&power, &power))
        };
    }
    // D·U(k) = 2·V(k + 1) − V(k).
    let doublings = |start| std::iter::successors(Some(start), |(v, q)| Some((double(v, q), n.product(q, q))));
    n.sum(&next, &next) == v || doublings((v, power)).zip(0..twos).any(|((v, _), _)| v.is_zero())
}

/// The Jacobi symbol, for an odd `n`.
fn jacobi(mut a: BigUint, mut n: BigUint) -> i8 {
    let mut sign = 1;
    while !a.is_zero() {
        let (odd, twos) = split(a);
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (odd.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        (a, n) = (n % &odd, odd);
    }
    if n.is_one() { sign } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_proof_on_words() {
        for n in (3..6000).chain(u64::MAX - 200..=u64::MAX).chain([1_194_649, 3_825_123_056_546_413_051]) {
            assert_eq!(baillie_psw(&n.into()), machine_prime::is_prime(n), "{n}");
        }
    }

    #[test]
    fn the_lucas_half_alone_lets_the_known_pseudoprimes_through() {
        let fools = |&n: &u64| n.isqrt().pow(2) != n && !machine_prime::is_prime(n) && passes_lucas(&n.into());
        assert_eq!((3..11_000).step_by(2).filter(fools).collect::<Vec<_>>(), [5459, 5777, 10_877]);
    }

    #[test]
    fn it_tells_the_mersenne_primes() {
        let exponents = (65..130_u32).filter(|&k| baillie_psw(&((BigUint::one() << k) - 1_u8)));
        assert_eq!(exponents.collect::<Vec<_>>(), [89, 107, 127]);
    }
}
