//! Primes of degree one: a simple root modulo p of each relation in turn.

use girard_modular::cost::factoring_modulo_small_prime;
use girard_modular::{Modulus, dense, primes_from};
use girard_poly::UnivariateRing;
use girard_ring::{BigInt, BigUint, Control, Integers, Quantity, Result, Ring};
use num_integer::Integer;
use num_traits::One;

use super::order::{Order, Scaled};
use crate::cost::{PLACES_TRIED, PRIMES_FOR_PLACES};
use crate::integers::Integral;
use crate::integers::hensel::Lifting;

pub(super) struct Place {
    pub(super) prime: Modulus,
    roots: Vec<u64>,
    /// The image of each monomial in the roots.
    monomials: Vec<u64>,
}

/// The monic factors of a polynomial at a place, where it is square-free and keeps both its end coefficients.
pub(super) struct Local {
    pub(super) place: Place,
    pub(super) factors: Vec<Vec<u64>>,
}

impl Place {
    /// The first place over `prime`, if there is one.
    fn over(order: &Order, prime: Modulus, control: &Control) -> Result<Option<Self>> {
        let mut pending = vec![Self { prime, roots: Vec::new(), monomials: vec![1] }];
        while let Some(place) = pending.pop() {
            let Some(relation) = order.relations.get(place.roots.len()) else { return Ok(Some(place)) };
            for (root, _) in
                dense::try_roots(&place.image(relation), prime, control)?.into_iter().filter(|root| root.1 == 1)
            {
                let mut monomials = place.monomials.clone();
                for at in 0..(relation.len() - 2) * place.monomials.len() {
                    monomials.push(prime.mul(monomials[at], root));
                }
                pending.push(Self { prime, roots: [&place.roots[..], &[root]].concat(), monomials });
            }
        }
        Ok(None)
    }

    fn image(&self, f: &Scaled) -> Vec<u64> {
        f.iter().map(|c| self.prime.dot(&dense::reduce(c, self.prime), &self.monomials)).collect()
    }

    /// The image of `f`, if it is square-free and keeps both its end coefficients.
    fn good_image(&self, f: &Scaled, control: &Control) -> Result<Option<Vec<u64>>> {
        let image = self.image(f);
        let keeps_ends = image.first() != Some(&0) && image.last() != Some(&0);
        Ok((keeps_ends && dense::try_is_square_free(&image, self.prime, control)?).then_some(image))
    }
}

/// Whether the first large place proves `f` square-free.
pub(super) fn is_square_free(order: &Order, f: &Scaled, control: &Control) -> Result<bool> {
    for prime in primes_from(1 << 20) {
        control.check()?;
        if let Some(place) = Place::over(order, prime, control)? {
            return Ok(place.good_image(f, control)?.is_some());
        }
    }
    Ok(false)
}

/// The factors of the square-free `f` at the best of some places from `least_prime` up, or `None` if their degrees
/// prove `f` irreducible.
pub(super) fn local_factors(order: &Order, f: &Scaled, least_prime: u64, control: &Control) -> Result<Option<Local>> {
    let n = f.len() - 1;
    control.admit(Quantity::Steps, factoring_modulo_small_prime(n))?;
    // Bit d is set while a factor of degree d is possible.
    let mut possible = (BigUint::from(2_u8) << n) - 1_u8;
    let (mut best, mut fewest, mut places) = (None, usize::MAX, 0);
    for (tried, prime) in primes_from(least_prime.max(n.max(order.rank()) as u64 + 1)).enumerate() {
        control.check()?;
        if possible.count_ones() == 2 {
            return Ok(None);
        }
        // Another prime costs far less than a lattice, unless the degree is high.
        if places >= PLACES_TRIED && tried * n >= PRIMES_FOR_PLACES * order.rank() {
            break;
        }
        let Some(place) = Place::over(order, prime, control)? else { continue };
        let Some(image) = place.good_image(f, control)? else { continue };
        let parts = dense::try_distinct_degree(&image, prime, control)?;
        let degrees = || parts.iter().flat_map(|(part, d)| std::iter::repeat_n(*d, (part.len() - 1) / d));
        possible &= degrees().fold(BigUint::one(), |sums, d| (&sums << d) | sums);
        places += 1;
        if degrees().count() < fewest {
            (fewest, best) = (degrees().count(), Some((place, parts)));
        }
    }
    let Some((place, parts)) = best else { unreachable!("the primes do not run out") };
    let mut factors = Vec::new();
    for (part, degree) in parts {
        factors.append(&mut dense::try_equal_degree(&part, degree, place.prime, control)?);
    }
    Ok(Some(Local { place, factors }))
}

/// The field in the p-adic numbers, to some precision.
pub(super) struct Completion {
    pub(super) modulus: BigInt,
    pub(super) monomials: Vec<BigInt>,
    pub(super) multiplier: BigInt,
}

impl Completion {
    /// Lifts the roots of a `place` to the modulus that [`Lifting::lift_to`] takes for so many `bits`.
    pub(super) fn new(order: &Order, place: &Place, bits: u64, control: &Control) -> Result<Self> {
        control.admit(Quantity::Digits, bits as f64 * std::f64::consts::LOG10_2)?;
        let p = place.prime;
        let mut found = Self { modulus: BigInt::ZERO, monomials: vec![BigInt::one()], multiplier: BigInt::one() };
        for (relation, &root) in order.relations.iter().zip(&place.roots) {
            let (m, linear) = (found.polynomial(relation), vec![p.neg(root), 1]);
            let others = dense::div_rem(&dense::reduce(m.coefficients(), p), &linear, p).0;
            let local: Vec<_> = [linear, others].into_iter().filter(|g| g.len() > 1).collect();
            let mut lifting = Lifting::new(&m, p, &local, control)?;
            lifting.lift_to(bits)?;
            let (modulus, root) = (lifting.modulus(), -lifting.factors()[0].coefficient(0));
            let slope =
                m.derivative().coefficients().iter().rev().fold(BigInt::ZERO, |sum, c| (sum * &root + c) % &modulus);
            found.multiplier = (slope * &found.multiplier).mod_floor(&modulus);
            for at in 0..(relation.len() - 2) * found.monomials.len() {
                found.monomials.push((&found.monomials[at] * &root).mod_floor(&modulus));
            }
            found.modulus = modulus;
        }
        Ok(found)
    }

    /// The image of a number, reduced once there is a modulus.
    pub(super) fn number(&self, digits: &[BigInt]) -> BigInt {
        let sum = Integers.dot(digits.iter().zip(&self.monomials));
        if self.modulus == BigInt::ZERO { sum } else { sum.mod_floor(&self.modulus) }
    }

    pub(super) fn polynomial(&self, f: &Scaled) -> Integral {
        UnivariateRing::new(Integers, "x").polynomial(f.iter().map(|c| self.number(c)))
    }
}
