//! Primes of fifty bits that have the roots of unity of a number-theoretic transform.

use crate::Modulus;

/// Fifty bits leave a double-precision float three spare bits for unreduced sums.
const PRIME_BITS: u32 = 50;

/// Whether `n` is prime. The answer is proved for every word.
pub fn is_prime(n: u64) -> bool {
    machine_prime::is_prime(n)
}

/// The primes between 2⁴⁹ and 2⁵⁰ that are 1 modulo 2^`two_adicity`, from the greatest down.
pub(crate) fn primes_with_two_adicity(two_adicity: u32) -> impl Iterator<Item = Modulus> + Clone {
    let count = 1u64 << (PRIME_BITS - 1) >> two_adicity;
    (count..2 * count).rev().map(move |k| (k << two_adicity) + 1).filter(|&n| is_prime(n)).map(Modulus::new)
}

/// Some five hundred million distinct primes between 2⁴⁹ and 2⁵⁰, from the greatest down.
///
/// ```
/// let p = girard_modular::primes().next().unwrap();
/// assert_eq!(p.get().ilog2(), 49);
/// ```
pub fn primes() -> impl Iterator<Item = Modulus> + Clone {
    primes_with_two_adicity(16)
}
