//! Sums and products of functions of several alphabets.

use std::borrow::Cow;
use std::collections::hash_map::Entry;
use std::ops::{Add, Mul, Neg, Sub};

use girard_ring::{BigUint, Control, Error, Quantity, Result, Ring, operators};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;

use super::MultiSymmetric;
use crate::cost::{BINOMIAL_POWER, HEAVY_TERM, admit_terms};
use crate::element::without_limits;
use crate::terms::{Terms, normalize};
use crate::{Basis, BasisKind, Monomial, Partition, Schur, SymmetricAlgebra};

impl<R: Ring> MultiSymmetric<R> {
    /// `self + other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if they belong to different algebras; the errors of [`Control`] if the bases differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        Self::sum(self, &[other])
    }

    /// `self - other`.
    ///
    /// # Errors
    /// As [`checked_add`](Self::checked_add).
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&-other)
    }

    /// `self * other`, alphabet by alphabet. The product of two basis elements is computed once.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if they belong to different algebras; the errors of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let (base, control) = (self.base(), Control::current());
        let bases = Self::common_bases(self, &[other])?;
        let (f, g) = (self.in_bases(&bases, &control)?, other.in_bases(&bases, &control)?);
        control.admit(Quantity::Steps, HEAVY_TERM * f.terms.len() as f64 * g.terms.len() as f64)?;
        let mut known = FxHashMap::default();
        let (mut product, mut merged) = (Vec::new(), f.terms.len());
        for ((left, a), (right, b)) in iproduct!(&f.terms, &g.terms) {
            control.check()?;
            let mut expanded = vec![(Vec::new(), base.checked_mul(a, b)?)];
            for (alphabet, pair) in left.iter().zip(right).enumerate() {
                let factors = match known.entry((alphabet, pair)) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        entry.insert(multiply(&self.algebra.factor(alphabet), bases[alphabet], pair)?)
                    }
                };
                admit_terms(&control, expanded.len() as f64 * factors.len() as f64, 32 * bases.len() as u64)?;
                let extend = |((shapes, a), (shape, b)): (&(Vec<_>, _), &(Partition, _))| {
                    (shapes.iter().chain([shape]).cloned().collect_vec(), base.mul(a, b))
                };
                expanded = iproduct!(&expanded, factors.iter()).map(extend).collect();
            }
            product.append(&mut expanded);
            if product.len() > 2 * merged {
                product = normalize(base, product);
                merged = merged.max(product.len());
            }
        }
        Ok(self.algebra.element(bases, product))
    }

    /// The function to a power, with no limit on the size of the job.
    ///
    /// ```
    /// let algebra = girard_symmetric::MultiSymmetricAlgebra::new(girard_ring::Integers, 2);
    /// assert_eq!(algebra.parse("e[1]#p[2]")?.pow(2).to_string(), "e[1,1]#p[2,2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the degree is 2^32 or more.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        without_limits(|| self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// [`Error::Overflow`] for a degree of 2^32 or more; the errors of [`Control`].
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        if let Some(constant) = self.as_constant() {
            return Ok(self.algebra.constant(self.base().checked_pow(&constant, exponent)?));
        }
        let degree = self.terms().flat_map(|(shapes, _)| shapes).map(Partition::weight).max().unwrap_or(0);
        u32::try_from(degree.saturating_mul(exponent)).map_err(|_| Error::Overflow("a degree"))?;
        if self.terms.len() > 1 && self.base().characteristic() == Some(BigUint::ZERO) {
            // Even a binomial gives `exponent` terms, with coefficients of about as many bits.
            Control::current().admit(Quantity::Steps, BINOMIAL_POWER * (exponent as f64).powi(3))?;
        }
        let Some(top) = exponent.checked_ilog2() else { return Ok(self.algebra.one()) };
        (0..top).rev().try_fold(self.clone(), |power, bit| {
            let square = power.checked_mul(&power)?;
            if exponent >> bit & 1 == 1 { square.checked_mul(self) } else { Ok(square) }
        })
    }

    pub(super) fn sum(first: &Self, others: &[&Self]) -> Result<Self> {
        let (bases, control) = (Self::common_bases(first, others)?, Control::current());
        let mut terms = Vec::new();
        for f in [first].iter().chain(others) {
            terms.extend_from_slice(&f.in_bases(&bases, &control)?.terms);
        }
        Ok(first.algebra.element(bases, terms))
    }

    /// For each alphabet, the first basis that an operand uses there. Power sums are kept only if no other is used,
    /// since a change to them may need a division.
    fn common_bases(first: &Self, others: &[&Self]) -> Result<Vec<BasisKind>> {
        others.iter().try_for_each(|other| Error::unless_same_ring(&first.algebra, &other.algebra))?;
        let choose = |alphabet: usize| {
            let rank = |f: &&Self| {
                let unused = f.terms().all(|(shapes, _)| shapes[alphabet].is_empty());
                (f.as_constant().is_some(), unused, f.bases[alphabet] == BasisKind::PowerSum)
            };
            others.iter().copied().fold(first, |best, f| std::cmp::min_by_key(best, f, rank)).bases[alphabet]
        };
        Ok((0..first.bases.len()).map(choose).collect())
    }

    /// Converts only the alphabets whose basis differs.
    fn in_bases(&self, bases: &[BasisKind], control: &Control) -> Result<Cow<'_, Self>> {
        let mut differing = (0..bases.len()).filter(|&alphabet| self.bases[alphabet] != bases[alphabet]);
        differing.try_fold(Cow::Borrowed(self), |f, alphabet| {
            f.into_owned().change_alphabet(alphabet, bases[alphabet], control).map(Cow::Owned)
        })
    }
}

/// The product of two elements of one basis.
fn multiply<R: Ring>(
    algebra: &SymmetricAlgebra<R>,
    basis: BasisKind,
    (a, b): (&Partition, &Partition),
) -> Result<Terms<R::Element>> {
    fn in_basis<R: Ring, B: Basis>(algebra: &SymmetricAlgebra<R>, pair: [&Partition; 2]) -> Result<Terms<R::Element>> {
        let [a, b] = pair.map(|shape| algebra.basis_element::<B>(shape.clone()));
        Ok(a.checked_mul(&b)?.into_terms())
    }
    match basis {
        BasisKind::Monomial => in_basis::<R, Monomial>(algebra, [a, b]),
        BasisKind::Schur => in_basis::<R, Schur>(algebra, [a, b]),
        _ => {
            Control::current().admit(Quantity::Degree, (a.len() + b.len()) as f64)?;
            Ok(vec![(a.union(b), algebra.base().one())])
        }
    }
}

impl<R: Ring> Add for &MultiSymmetric<R> {
    type Output = MultiSymmetric<R>;

    fn add(self, other: Self) -> MultiSymmetric<R> {
        without_limits(|| self.checked_add(other))
    }
}

impl<R: Ring> Sub for &MultiSymmetric<R> {
    type Output = MultiSymmetric<R>;

    fn sub(self, other: Self) -> MultiSymmetric<R> {
        without_limits(|| self.checked_sub(other))
    }
}

impl<R: Ring> Mul for &MultiSymmetric<R> {
    type Output = MultiSymmetric<R>;

    fn mul(self, other: Self) -> MultiSymmetric<R> {
        without_limits(|| self.checked_mul(other))
    }
}

impl<R: Ring> Neg for &MultiSymmetric<R> {
    type Output = MultiSymmetric<R>;

    fn neg(self) -> MultiSymmetric<R> {
        self.map_coefficients(self.base().clone(), |coefficient| self.base().neg(coefficient))
    }
}

operators!(impl[R: Ring] Add, Sub, Mul, Neg for MultiSymmetric<R>);
