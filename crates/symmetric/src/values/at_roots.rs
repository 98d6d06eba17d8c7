//! The value of a symmetric function at letters that are known only through their own symmetric functions.

use girard_poly::Univariate;
use girard_ring::{Control, Error, Result, Ring};

use super::determinants::giambelli;
use super::{Alphabet, CompleteValues};
use crate::augmented::sublist_pairs;
use crate::change::{cancellable, change_basis};
use crate::terms::{Term, distinct_parts, indices};
use crate::{AugmentedMonomials, Basis, BasisKind, Partition, Symmetric};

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
        self.value(B::KIND, f.in_alphabet_of(self.size())?.as_terms(), &Control::current())
    }

    /// The value of a sum that has no term that vanishes at so few letters.
    pub(super) fn value(&self, basis: BasisKind, terms: &[Term<R::Element>], control: &Control) -> Result<R::Element> {
        let (ring, mut values) = (self.base(), CompleteValues::new(self, control));
        match basis {
            BasisKind::Elementary => sum_of_products(ring, terms, &mut |k| Ok(self.elementary_at(k)), control),
            BasisKind::Complete => sum_of_products(ring, terms, &mut |k| values.complete(k), control),
            BasisKind::PowerSum => sum_of_products(ring, terms, &mut |k| values.power_sum(k), control),
            BasisKind::Schur => linear_combination(ring, terms, control, &mut |shape| {
                // Each column of full height is a factor eₙ, and leaves a smaller determinant.
                let full = shape.parts().last().filter(|_| shape.len() == self.size()).map_or(0, |&part| part);
                let rest = giambelli(ring, &mut values, &shape.without_columns(full))?;
                ring.checked_mul(&rest, &ring.checked_pow(&self.elementary_at(self.size() as u64), full.into())?)
            }),
            BasisKind::Monomial => match greatest_multiplicity(&indices(terms)) {
                Some(most) if cancellable(ring, most) >= most => {
                    let mut monomials = AugmentedMonomials::new(ring, self.size());
                    linear_combination(ring, terms, control, &mut |shape| {
                        let augmented = monomials.value(&exponents(shape), &mut |k| values.power_sum(k))?;
                        ring.try_divide(augmented, &ring.big_integer(shape.stabilizer_order().into()))
                    })
                }
                _ => {
                    let elementary =
                        change_basis(ring, Some(self.size()), basis, BasisKind::Elementary, terms, control)?;
                    self.value(BasisKind::Elementary, &elementary, control)
                }
            },
        }
    }
}

/// A monomial function with more pairs of sublists than this is better written in the elementary basis, if its parts
/// are small enough for that to be an option.
const MOST_SUBLIST_PAIRS: f64 = 1e4;
const SMALL_PART: u32 = 4;

/// What the way through power sums divides by, or `None` if the shapes are better taken through the basis e.
fn greatest_multiplicity(shapes: &[&Partition]) -> Option<u32> {
    let counts = |shape: &Partition| shape.multiplicities().map(|(_, count)| count).collect::<Vec<_>>();
    let is_long = shapes.iter().any(|shape| sublist_pairs(counts(shape).into_iter()) > MOST_SUBLIST_PAIRS);
    let is_narrow = shapes.iter().all(|shape| shape.largest_part() <= SMALL_PART);
    (!is_long || !is_narrow).then(|| shapes.iter().flat_map(|shape| counts(shape)).fold(1, usize::max) as u32)
}

fn exponents(shape: &Partition) -> Vec<u64> {
    shape.parts().iter().map(|&part| part.into()).collect()
}

pub(super) fn linear_combination<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    control: &Control,
    value: &mut dyn FnMut(&Partition) -> Result<R::Element>,
) -> Result<R::Element> {
    let mut sum = ring.zero();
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
    generator: &mut dyn FnMut(u64) -> Result<R::Element>,
    control: &Control,
) -> Result<R::Element> {
    let (parts, mut generators) = (distinct_parts(&indices(terms)), Vec::new());
    for &part in &parts {
        generators.push(generator(part.into())?);
    }
    linear_combination(ring, terms, control, &mut |shape| {
        let mut product = ring.one();
        for (part, count) in shape.multiplicities() {
            product =
                ring.checked_mul(&product, &ring.checked_pow(&generators[place_among(&parts, part)], count as u64)?)?;
        }
        Ok(product)
    })
}

/// The place of `part` in a decreasing list.
pub(super) fn place_among(parts: &[u32], part: u32) -> usize {
    parts.partition_point(|&other| other > part)
}
