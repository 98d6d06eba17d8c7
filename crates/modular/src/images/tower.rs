//! The algebraic generators over Z, and the fields that they fall into modulo a prime.
//!
//! Each generator is scaled to make its relation integral. The basis is the monomials below the degrees, with the first
//! generator innermost. Residues modulo n stand for the integers nearest zero.

use std::sync::Arc;

use girard_ring::{BigInt, BigRational, Control, Coordinates, Integers, Presentation, Rationals, Result, Ring};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Measure, root_measures};
use crate::field::{Extension, Field, Matrix};
use crate::integer::log2;
use crate::{Modulus, dense};

/// The greatest rank. A change of basis costs its cube for each prime.
pub(super) const GREATEST_RANK: usize = 256;

pub(super) struct Tower {
    modulus: Option<BigInt>,
    /// For each generator, the coordinates of each coefficient of its relation.
    pub(super) relations: Vec<Vec<Vec<BigInt>>>,
    basis: Vec<Monomial>,
    /// How far the height of a coordinate can exceed that of its element at every embedding, if no root is repeated.
    pub(super) excess: f64,
}

struct Monomial {
    exponents: Vec<u64>,
    /// Its ratio to the same monomial in the generators as they were given.
    scale: BigInt,
    /// A bound on its height at every embedding.
    height: f64,
}

/// A field that the tower maps onto, with the image of each monomial of the basis.
pub(super) type Component = (Arc<dyn Field>, Vec<u64>);

pub(super) fn common_denominator<'a>(numbers: impl IntoIterator<Item = &'a BigRational>) -> BigInt {
    crate::integer::lcm(numbers.into_iter().map(BigRational::denom))
}

/// The `numbers` times a common denominator.
pub(super) fn numerators(numbers: &[BigRational], denominator: &BigInt) -> Vec<BigInt> {
    numbers.iter().map(|c| denominator / c.denom() * c.numer()).collect()
}

impl Tower {
    pub(super) fn new(presentation: &Presentation) -> Option<Self> {
        let basis = vec![Monomial { exponents: Vec::new(), scale: BigInt::one(), height: 0.0 }];
        let modulus = presentation.numbers().modulus().map(|n| n.clone().into());
        let mut tower = Self { modulus, relations: Vec::new(), basis, excess: 0.0 };
        presentation.relations().try_for_each(|relation| tower.adjoin(relation?)).map(|()| tower)
    }

    pub(super) fn rank(&self) -> usize {
        self.basis.len()
    }

    fn adjoin(&mut self, relation: &Coordinates) -> Option<()> {
        let (level, rank) = (self.relations.len(), self.rank());
        let degree = usize::try_from(relation.iter().map(|(exponents, _)| exponents[level]).max()?).ok()?;
        (degree > 0 && degree.checked_mul(rank)? <= GREATEST_RANK).then_some(())?;
        let rational = self.dense(relation, degree + 1);
        let scale = common_denominator(&rational);
        let power = |k: usize| Integers.pow(&scale, k as u64);
        let mut relation: Vec<_> =
            rational.chunks(rank).take(degree).zip(0..).map(|(c, k)| numerators(c, &power(degree - k))).collect();
        relation.push((0..rank).map(|at| BigInt::from(at == 0)).collect());

        // A coordinate of y is Σ y(a)·b(a)/T′(a) over the roots a of T, for a coefficient b of T/(x − a). The norm of
        // T′(a) is an integer that is not zero, so its other conjugates bound 1/T′(a).
        let heights: Vec<f64> = relation.iter().map(|c| self.height(c)).collect();
        let root = root_measures(&heights, Measure::Height)[0].max(0.0);
        let derivative =
            (degree as f64).log2() + Measure::Height.of_sum((1..=degree).map(|k| heights[k] + root * (k - 1) as f64));
        self.excess += derivative * (rank * degree) as f64;

        let times_power = |(k, lower): (usize, &Monomial)| Monomial {
            exponents: [&lower.exponents[..], &[k as u64]].concat(),
            scale: &lower.scale * power(k),
            height: lower.height + root * k as f64,
        };
        self.basis =
            (0..degree).flat_map(|k| self.basis.iter().map(move |lower| (k, lower))).map(times_power).collect();
        self.relations.push(relation);
        Some(())
    }

    /// The coordinates of so many elements in a row. One exponent more than there are generators tells which.
    pub(super) fn dense(&self, terms: &Coordinates, count: usize) -> Vec<BigRational> {
        let mut coordinates = vec![BigRational::zero(); count * self.rank()];
        for (exponents, c) in terms {
            let radix = |at: usize| self.relations.get(at).map_or(0, |relation| relation.len() - 1);
            let place = exponents.iter().enumerate().rev().fold(0, |high, (at, &e)| high * radix(at) + e as usize);
            coordinates[place] = match &self.modulus {
                Some(n) if c.numer() * 2 > *n => (c.numer() - n).into(),
                _ => Rationals
                    .mul(c, &BigRational::new_raw(BigInt::one(), self.basis[place % self.rank()].scale.clone())),
            };
        }
        coordinates
    }

    /// The term that a coordinate stands for, unless it is zero.
    pub(super) fn term(&self, place: usize, numerator: BigInt, denominator: &BigInt) -> Option<(&[u64], BigRational)> {
        let Monomial { exponents, scale, .. } = &self.basis[place];
        let c = match &self.modulus {
            Some(n) => numerator.mod_floor(n).into(),
            None if scale.is_one() && denominator.is_one() => numerator.into(),
            None => Rationals.fraction(numerator * scale, denominator).ok()?,
        };
        (!BigRational::is_zero(&c)).then_some((exponents, c))
    }

    /// A bound on the height of an element at every embedding.
    pub(super) fn height(&self, coordinates: &[BigInt]) -> f64 {
        Measure::Height.of_sum(coordinates.iter().zip(&self.basis).map(|(c, monomial)| log2(c) + monomial.height))
    }

    /// The fields whose product the tower is modulo `p`, unless a root is repeated there.
    pub(super) fn components(&self, p: Modulus, control: &Control) -> Result<Option<Vec<Component>>> {
        let mut components: Vec<Component> = vec![(Arc::new(p), vec![1])];
        for relation in &self.relations {
            for (field, basis) in std::mem::take(&mut components) {
                let matrix = Matrix::new(
                    &p,
                    field.degree(),
                    &field.to_words(basis.clone()).chunks(field.degree()).collect::<Vec<_>>(),
                );
                let image =
                    field.of_words(relation.iter().flat_map(|c| matrix.apply(&p, &dense::reduce(c, p))).collect());
                for (factor, multiplicity) in field.factors(&image, control)? {
                    if multiplicity > 1 {
                        return Ok(None);
                    }
                    let (field, lower, root) = if field.len(&factor) == 2 {
                        (Arc::clone(&field), basis.clone(), field.negation(field.low(&factor, 1)))
                    } else {
                        let extension: Arc<dyn Field> = Arc::new(Extension::new(Arc::clone(&field), factor));
                        (Arc::clone(&extension), extension.embed(&basis), extension.root())
                    };
                    let powers = field.powers(&root, relation.len() - 1);
                    let basis = powers.chunks(field.width()).flat_map(|power| field.times(&lower, power)).collect();
                    components.push((field, basis));
                }
            }
        }
        Ok(Some(components))
    }

    /// The maps from coordinates to the words of all the `components`, and back.
    pub(super) fn matrices(&self, p: Modulus, components: &[Component]) -> [Matrix; 2] {
        let mut columns = vec![Vec::new(); self.rank()];
        for (field, basis) in components {
            columns
                .iter_mut()
                .zip(field.to_words(basis.clone()).chunks(field.degree()))
                .for_each(|(column, words)| column.extend(words));
        }
        [Matrix::new(&p, self.rank(), &columns), Matrix::inverse(&p, columns).expect("the Chinese remainder theorem")]
    }
}
