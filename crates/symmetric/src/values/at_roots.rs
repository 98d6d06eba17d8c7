//! The value of a symmetric function at letters that are known only through their own symmetric functions.

use girard_poly::Univariate;
use girard_ring::{BigInt, Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::determinants::giambelli;
use super::{Alphabet, CompleteValues};
use crate::terms::Term;
use crate::{Basis, BasisKind, Elementary, Partition, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The value at the roots of `f`, which are never computed.
    ///
    /// ```
    /// use girard_poly::UnivariateRing;
    /// use girard_ring::Integers;
    /// use girard_symmetric::SymmetricAlgebra;
    ///
    /// let golden = UnivariateRing::new(Integers, "x").parse("x^2 - x - 1")?;
    /// assert_eq!(SymmetricAlgebra::new(Integers).h([11]).evaluate_at_roots(&golden)?, 144.into());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Alphabet::from_roots`] and [`Alphabet::evaluate`].
    pub fn evaluate_at_roots(&self, f: &Univariate<R>) -> Result<R::Element> {
        Alphabet::from_roots(f)?.evaluate(self)
    }
}

impl<R: Ring> Alphabet<R> {
    /// The value of `f` at the letters, over any ring. A part k costs about log k products.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if `f` has other coefficients; [`Error::Invalid`] if it has a finite number of
    /// variables other than the number of letters; the errors of [`Control`].
    pub fn evaluate<B: Basis>(&self, f: &Symmetric<R, B>) -> Result<R::Element> {
        Error::unless_same_ring(self.base(), f.base())?;
        let (ring, f) = (self.base(), f.in_alphabet_of(self.size())?);
        let (terms, mut values) = (f.as_terms(), CompleteValues::new(self));
        match B::KIND {
            BasisKind::Elementary => sum_of_products(ring, terms, |k| Ok(self.elementary_at(k))),
            BasisKind::Complete => sum_of_products(ring, terms, |k| values.complete(k)),
            BasisKind::PowerSum => sum_of_products(ring, terms, |k| values.power_sum(k)),
            BasisKind::Schur => linear_combination(ring, terms, |shape| {
                // Each column of full height is a factor eₙ, and leaves a smaller determinant.
                let full = shape.parts().last().filter(|_| shape.len() == self.size()).map_or(0, |&part| part);
                let rest = giambelli(ring, &mut values, &shape.parts().iter().map(|part| part - full).collect())?;
                ring.checked_mul(&rest, &ring.checked_pow(&self.elementary_at(self.size() as u64), full.into())?)
            }),
            BasisKind::Monomial if terms.iter().all(|(shape, _)| divides_by_multiplicities(ring, shape)) => {
                let mut monomials = MonomialValues::new(ring, values);
                linear_combination(ring, terms, |shape| monomials.value(shape))
            }
            BasisKind::Monomial => self.evaluate(&f.try_to::<Elementary>()?),
        }
    }
}

fn linear_combination<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    mut value: impl FnMut(&Partition) -> Result<R::Element>,
) -> Result<R::Element> {
    let (control, mut sum) = (Control::current(), ring.zero());
    for (shape, coefficient) in terms {
        control.check()?;
        ring.add_assign(&mut sum, &ring.checked_mul(coefficient, &value(shape)?)?);
    }
    Ok(sum)
}

/// A sum in a multiplicative basis, given the value of each `generator`.
pub(super) fn sum_of_products<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    mut generator: impl FnMut(u64) -> Result<R::Element>,
) -> Result<R::Element> {
    let parts = terms.iter().flat_map(|(shape, _)| shape.parts()).unique();
    let generators: FxHashMap<_, _> = parts.map(|&part| Ok((part, generator(part.into())?))).collect::<Result<_>>()?;
    linear_combination(ring, terms, |shape| {
        shape.multiplicities().try_fold(ring.one(), |product, (part, count)| {
            ring.checked_mul(&product, &ring.checked_pow(&generators[&part], count as u64)?)
        })
    })
}

/// Whether the ring can undo a product by any integer up to the greatest multiplicity in `shape`.
fn divides_by_multiplicities<R: Ring>(ring: &R, shape: &Partition) -> bool {
    let greatest = shape.multiplicities().map(|(_, count)| count as u64).max().unwrap_or(0);
    (2..=greatest).map(|k| ring.natural(k)).all(|k| ring.divide(&k, &k).is_ok())
}

/// Monomial functions from power sums, by a Newton identity for multisets of exponents: if the part k occurs r times
/// in ν, then r·m[ν] = Σ (−1)^|γ| o(γ) p[k + weight of γ] m[ν − k − γ], over the multisets γ inside ν − k,
/// where |γ| counts the parts of γ and o(γ) their orderings. The size of the parts does not enter the cost.
struct MonomialValues<'a, R: Ring> {
    ring: &'a R,
    complete: CompleteValues<'a, R>,
    power_sums: FxHashMap<u64, R::Element>,
    known: FxHashMap<Partition, R::Element>,
}

impl<'a, R: Ring> MonomialValues<'a, R> {
    fn new(ring: &'a R, complete: CompleteValues<'a, R>) -> Self {
        let known = FxHashMap::from_iter([(Partition::empty(), ring.one())]);
        Self { ring, complete, power_sums: FxHashMap::default(), known }
    }

    fn value(&mut self, shape: &Partition) -> Result<R::Element> {
        let control = Control::current();
        let pairs = shape.multiplicities().map(|(_, count)| ((count + 1) * (count + 2) / 2) as f64).product::<f64>();
        control.admit(Quantity::Steps, 1e3 * pairs)?;
        for (inner, _) in splittings(shape) {
            if !self.known.contains_key(&inner) {
                let value = self.newton_step(&inner, &control)?;
                self.known.insert(inner, value);
            }
        }
        Ok(self.known[shape].clone())
    }

    fn newton_step(&mut self, shape: &Partition, control: &Control) -> Result<R::Element> {
        let (ring, k, mut sum) = (self.ring, shape.largest_part(), self.ring.zero());
        for (joined, rest) in splittings(&shape.without_part_at(0)) {
            control.check()?;
            let degree = u64::from(k) + joined.weight();
            if !self.power_sums.contains_key(&degree) {
                self.power_sums.insert(degree, self.complete.power_sum(degree)?);
            }
            let orderings = BigInt::from(joined.orbit_size(joined.len()));
            let factor = ring.big_integer(if joined.len() % 2 == 0 { orderings } else { -orderings });
            ring.add_product(&mut sum, &factor, &ring.checked_mul(&self.power_sums[&degree], &self.known[&rest])?);
        }
        ring.try_divide(&sum, &ring.natural(shape.parts().partition_point(|&part| part == k) as u64))
    }
}

/// The ways to share the parts between two partitions. The first of a pair comes after all those inside it.
fn splittings(shape: &Partition) -> impl Iterator<Item = (Partition, Partition)> {
    let choices =
        shape.multiplicities().map(|(part, count)| (0..=count).map(move |taken| (part, taken, count - taken)));
    choices.multi_cartesian_product().map(|shares| {
        let first = Partition::from_multiplicities(shares.iter().map(|&(part, taken, _)| (part, taken)));
        (first, Partition::from_multiplicities(shares.iter().map(|&(part, _, left)| (part, left))))
    })
}
