//! Primes: small ones in turn, and those of fifty bits that have the roots of unity of a number-theoretic transform.

use girard_ring::{Result, Workers};

use crate::Modulus;

/// Fifty bits leave a double-precision float three spare bits for unreduced sums.
const PRIME_BITS: u32 = 50;

/// Whether `n` is prime. The answer is proved for every word.
pub fn is_prime(n: u64) -> bool {
    machine_prime::is_prime(n)
}

/// The primes from `least` up.
pub fn primes_from(least: u64) -> impl Iterator<Item = Modulus> {
    (least..=u64::MAX).filter(|&n| is_prime(n)).map(Modulus::new)
}

/// The results of `work` on the `primes` in turn, for a search that may end at any of them. Each thread takes one
/// ahead, though not beside the first, which is often enough.
pub fn map_ahead<T: Send>(
    mut primes: impl Iterator<Item = Modulus>,
    workers: Workers,
    work: impl Fn(Modulus) -> Result<T> + Sync,
) -> impl Iterator<Item = Result<T>> {
    let (mut ready, mut count) = (Vec::new().into_iter(), 1);
    std::iter::from_fn(move || {
        if ready.len() == 0 {
            let next: Vec<_> = primes.by_ref().take(std::mem::replace(&mut count, workers.threads())).collect();
            match workers.map(next.len(), |k| work(next[k])) {
                Ok(results) => ready = results.into_iter(),
                Err(error) => return Some(Err(error)),
            }
        }
        ready.next().map(Ok)
    })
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
