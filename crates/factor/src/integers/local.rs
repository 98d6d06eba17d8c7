//! The choice of a prime to factor modulo, and what the primes tried say about the degrees of the true factors.

use girard_modular::cost::factoring_modulo_small_prime;
use girard_modular::{Modulus, dense, map_ahead, primes_from};
use girard_ring::{BigUint, Control, Quantity, Result};

use super::{Integral, degree};
use crate::cost::{self, FACTORS_PER_TRIAL, HIGH_DEGREE, PRIMES_TRIED};

/// The monic irreducible factors of a square-free polynomial modulo a prime.
pub(crate) struct LocalFactors {
    pub(super) prime: Modulus,
    pub(super) factors: Vec<Vec<u64>>,
}

/// The primes modulo which the square-free `f` stays so and keeps both its end coefficients. They end if `control`
/// stops the job.
///
/// They start above the degree: modulo smaller primes, a polynomial with many factors has too few to choose from.
pub(super) fn good_primes(f: &Integral, control: &Control) -> impl Iterator<Item = Modulus> {
    // Each failure widens the stride, since a discriminant can hold every small prime.
    let mut next = degree(f) as u64 + 1;
    let (mut failures, unbounded) = (0, control.clone().with_limit(Quantity::Bytes, f64::INFINITY));
    std::iter::from_fn(move || {
        loop {
            let p = primes_from(next).next()?;
            let image = dense::reduce(f.coefficients(), p);
            next = p.get() + 1;
            let keeps_ends = image.first() != Some(&0) && image.last() != Some(&0);
            if keeps_ends && dense::try_is_square_free(&image, p, &unbounded).ok()? {
                return Some(p);
            }
            failures += 1;
            next += failures * failures;
        }
    })
}

/// The factors of `f` modulo the best of a few primes, or `None` if their degrees prove `f` irreducible.
///
/// `f` is square-free, and not divisible by x.
pub(super) fn local_factors(f: &Integral, control: &Control) -> Result<Option<LocalFactors>> {
    let n = degree(f);
    // Bit d is set while a factor of degree d is possible.
    let mut possible = (BigUint::from(2_u8) << n) - 1_u8;
    let (mut fewest, mut best) = (usize::MAX, None);
    control.admit(Quantity::Steps, factoring_modulo_small_prime(n))?;
    let by_degrees = |p| Ok((p, dense::try_distinct_degree(&dense::reduce(f.coefficients(), p), p, control)?));
    for (tried, found) in
        (1..).zip(map_ahead(good_primes(f, control), control.workers(cost::factor_tree(n)), by_degrees))
    {
        let (p, parts) = found?;
        let degrees = || parts.iter().flat_map(|(part, d)| std::iter::repeat_n(*d, (part.len() - 1) / d));
        possible &= degrees().fold(BigUint::from(1_u8), |sums, d| (&sums << d) | sums);
        if possible.count_ones() == 2 {
            return Ok(None);
        }
        let count = degrees().count();
        if count < fewest {
            (fewest, best) = (count, Some((p, parts)));
        }
        let is_few = n >= HIGH_DEGREE && fewest * fewest <= 2 * n;
        if is_few || tried >= PRIMES_TRIED.max(fewest * fewest / FACTORS_PER_TRIAL.pow(2)) {
            break;
        }
    }
    control.check()?;
    let (prime, parts) = best.expect("only a control that has stopped the job ends the primes");
    let mut factors = Vec::new();
    for (part, degree) in parts {
        factors.append(&mut dense::try_equal_degree(&part, degree, prime, control)?);
    }
    Ok(Some(LocalFactors { prime, factors }))
}
