//! How many primes are worth trying, and what they cost in steps.

/// The discriminant is computed if this many primes show no odd element.
pub(crate) const PRIMES_BEFORE_DISCRIMINANT: usize = 5;
/// The same in a degree beyond the tables, where the discriminant is dearer.
pub(crate) const PRIMES_BEFORE_LONG_DISCRIMINANT: usize = 20;
/// Past this many primes for each root, a resolvent rules out a subgroup sooner than more cycle types would.
pub(crate) const PRIMES_PER_ROOT: usize = 2;
/// In Sₙ and Aₙ at least one element in this many suits Jordan's theorem.
pub(crate) const PRIMES_PER_JORDAN_CYCLE: usize = 20;
/// This many primes all but always find one.
pub(crate) const PRIMES_FOR_JORDAN: usize = 20 * PRIMES_PER_JORDAN_CYCLE;

/// The search for such an element.
pub(crate) fn jordan_search(degree: usize) -> f64 {
    PRIMES_PER_JORDAN_CYCLE as f64 * girard_modular::cost::factoring_modulo_small_prime(degree)
}
