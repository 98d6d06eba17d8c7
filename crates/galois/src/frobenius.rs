//! What the factors modulo primes tell of a Galois group.
//!
//! Where a monic f stays squarefree modulo p, the degrees of its factors are the cycle lengths of an element of the
//! group (Dedekind), and every element arises so (Chebotarev).

use girard_modular::cost::factoring_modulo_small_prime;
use girard_modular::integer::stride;
use girard_modular::{Modulus, dense, is_prime, map_ahead, primes_from};
use girard_poly::Univariate;
use girard_ring::{Control, Error, Integers, Quantity, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use crate::ProofStep;
use crate::cost::{self, PRIMES_BEFORE_DISCRIMINANT, PRIMES_FOR_JORDAN, PRIMES_PER_ROOT};
use crate::transitive::{CycleTypes, MAX_DEGREE, Parity, Transitive};

/// Modulo a smaller prime, sums of roots would often agree by chance.
const LEAST_SPLITTING_PRIME: u64 = 19;

/// The decreasing cycle lengths of Frobenius at `p`, unless `p` divides the discriminant.
fn cycle_type(f: &[BigInt], p: Modulus, control: &Control) -> Result<Option<Vec<usize>>> {
    let f = dense::reduce(f, p);
    if !dense::try_is_square_free(&f, p, control)? {
        return Ok(None);
    }
    Ok(Some(dense::try_factor_degrees(&f, p, control)?.into_iter().rev().collect()))
}

fn is_gaussian_prime(p: Modulus) -> bool {
    p.get() % 4 == 3 && p.get() >= LEAST_SPLITTING_PRIME
}

/// Whether the roots of `f` are distinct elements of `Z[i]/p`, a field.
///
/// Such primes have a positive density for any set of polynomials: complex conjugation is their Frobenius element.
pub(crate) fn splits_in_gaussians(f: &[BigInt], p: Modulus, control: &Control) -> Result<bool> {
    Ok(is_gaussian_prime(p) && cycle_type(f, p, control)?.is_some_and(|lengths| lengths[0] <= 2))
}

pub(crate) fn is_odd(lengths: &[usize]) -> bool {
    lengths.iter().filter(|length| length.is_even()).count().is_odd()
}

/// The parity of the group: that of its known elements if one is odd, and otherwise by the discriminant.
fn parity(f: &Univariate<Integers>, odd_element: bool, steps: &mut Vec<ProofStep>) -> Result<Parity> {
    if odd_element {
        return Ok(Parity::Odd);
    }
    let discriminant = f.discriminant()?;
    let is_square = !discriminant.is_negative() && discriminant.sqrt().pow(2) == discriminant;
    steps.push(ProofStep::Discriminant { is_square });
    Ok(if is_square { Parity::Even } else { Parity::Odd })
}

/// What the first primes show of an irreducible polynomial whose degree is in the tables.
#[derive(Debug)]
pub(crate) struct Survey {
    /// Sₙ or Aₙ, whichever has the parity of the group.
    pub(crate) largest: &'static Transitive,
    pub(crate) cycle_types: CycleTypes,
    /// A prime that [`splits_in_gaussians`], or `None` if the cycle types prove that the group is the largest.
    pub(crate) splitting_prime: Option<Modulus>,
    pub(crate) steps: Vec<ProofStep>,
}

pub(crate) fn survey(f: &Univariate<Integers>, control: &Control) -> Result<Survey> {
    let degree = f.coefficients().len() - 1;
    let (mut cycle_types, mut steps) = (CycleTypes::default(), Vec::new());
    let (mut count, mut largest, mut splitting_prime) = (0, None, None);
    for p in primes_from(2) {
        control.check()?;
        let Some(lengths) = cycle_type(f.coefficients(), p, control)? else { continue };
        count += 1;
        if is_gaussian_prime(p) && lengths[0] <= 2 {
            splitting_prime.get_or_insert(p);
        }
        let odd = is_odd(&lengths);
        if cycle_types.insert(&lengths) {
            steps.push(ProofStep::CycleType { prime: p.get(), lengths });
        }
        if largest.is_none() && (odd || count == PRIMES_BEFORE_DISCRIMINANT) {
            largest = Some(Transitive::largest(degree, parity(f, odd, &mut steps)?));
        }
        let Some(largest) = largest else { continue };
        let settled = !largest.subgroups.iter().any(|subgroup| subgroup.standard().cycle_types.includes(cycle_types));
        if settled || (splitting_prime.is_some() && count >= PRIMES_PER_ROOT * degree) {
            return Ok(Survey { largest, cycle_types, splitting_prime: splitting_prime.filter(|_| !settled), steps });
        }
    }
    unreachable!("the primes do not run out")
}

/// Proves that the group of the irreducible `f`, of a degree n beyond the tables, is Sₙ or Aₙ, and tells which.
///
/// A cycle of prime length q > n/2 makes a transitive group primitive, and if q < n − 2 the group then contains Aₙ
/// (Jordan).
pub(crate) fn prove_giant(f: &Univariate<Integers>, steps: &mut Vec<ProofStep>, control: &Control) -> Result<Parity> {
    let degree = f.coefficients().len() - 1;
    control.admit(Quantity::Steps, cost::jordan_search(degree))?;
    // The roots of a polynomial in x^k fall into blocks, or the group is solvable.
    let attempts = if stride(f.coefficients()) > 1 { 0 } else { PRIMES_FOR_JORDAN };
    let (mut odd_element, mut jordan_cycle) = (false, None);
    let at_prime = |p: Modulus| Ok(cycle_type(f.coefficients(), p, control)?.map(|lengths| (p.get(), lengths)));
    let cycle_types = map_ahead(primes_from(2), control.workers(factoring_modulo_small_prime(degree)), at_prime);
    for (count, found) in cycle_types.filter_map(Result::transpose).take(attempts).enumerate() {
        let (prime, lengths) = found?;
        let (longest, odd) = (lengths[0], is_odd(&lengths));
        let suits = 2 * longest > degree && longest + 2 < degree && is_prime(longest as u64);
        if (odd && !odd_element) || (suits && jordan_cycle.is_none()) {
            steps.push(ProofStep::CycleType { prime, lengths });
        }
        odd_element |= odd;
        jordan_cycle = jordan_cycle.or(suits.then_some(longest));
        if let Some(cycle) = jordan_cycle.filter(|_| odd_element || count >= cost::PRIMES_BEFORE_LONG_DISCRIMINANT) {
            steps.push(ProofStep::Jordan { cycle });
            return parity(f, odd_element, steps);
        }
    }
    Err(Error::Unavailable(format!(
        "this Galois group is not supported: above degree {MAX_DEGREE} only the symmetric and alternating groups are \
         recognised, and no cycle type proves either for an irreducible polynomial of degree {degree}"
    )))
}
