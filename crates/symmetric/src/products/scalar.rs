//! Hall's scalar product, for which the Schur functions are orthonormal and the bases h and m are dual.

use girard_ring::{BigRational, Control, Rationals, Result, Ring};
use itertools::Itertools;

use super::context::{Context, Written, rows};
use crate::BasisKind::{Complete, Elementary, Monomial, PowerSum, Schur};
use crate::cost::{WHOLESALE, partitions};
use crate::terms::{Term, Terms, components, find, normalize};
use crate::{Basis, BasisKind, Partition, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// Hall's scalar product, for which the Schur functions are orthonormal. It exists over every ring.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.h([2, 1]).scalar(&sym.m([2, 1]))?, 1.into());
    /// assert_eq!(sym.p([1]).pow(5).scalar(&sym.s([3, 2]))?, 5.into());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras;
    /// [`Error::Undefined`](girard_ring::Error::Undefined) in finitely many variables; the errors of [`Control`].
    pub fn scalar<C: Basis>(&self, other: &Symmetric<R, C>) -> Result<R::Element> {
        self.algebra().unless_same(other.algebra())?;
        self.unless_stable("the scalar product")?;
        Context::new(self.algebra(), &Control::current()).scalar(&self.written(), &other.written())
    }
}

impl<R: Ring> Context<'_, R> {
    /// ⟨f, g⟩, for f and g in infinitely many variables.
    pub(crate) fn scalar(&self, f: &Written<R::Element>, g: &Written<R::Element>) -> Result<R::Element> {
        let mut sum = self.ring.zero();
        for f in components(&f.terms).map(|terms| Written::new(f.basis, terms)) {
            let g = g.component(f.degree());
            if !g.terms.is_empty() {
                self.ring.add_assign(&mut sum, &self.in_variables(None).homogeneous_scalar(&f, &g)?);
            }
        }
        Ok(sum)
    }

    fn homogeneous_scalar(&self, f: &Written<R::Element>, g: &Written<R::Element>) -> Result<R::Element> {
        // Only the coefficients on the indices of f matter, and these survive in as many variables as f has rows.
        let against =
            |dual| Ok(self.dot(&f.terms, &self.in_variables(Some(rows(&f.terms))).terms_in(dual, g.clone())?));
        match (f.basis, g.basis) {
            (PowerSum, PowerSum) => Ok(self.dot(&f.terms, &self.times_centralizers(&g.terms))),
            (Schur, Schur | Monomial) => against(Schur),
            (Schur, _) => self.schur_scalar(f, g),
            (_, Schur) => self.homogeneous_scalar(g, f),
            (Complete, Complete) if rows(&f.terms) > rows(&g.terms) => self.homogeneous_scalar(g, f),
            (Complete, _) => against(Monomial),
            (_, Complete) => self.homogeneous_scalar(g, f),
            (Monomial, _) => self.homogeneous_scalar(&Written::new(Schur, self.terms_in(Schur, f.clone())?), g),
            (_, Monomial) => self.homogeneous_scalar(g, f),
            (Elementary | PowerSum, _) => self.homogeneous_scalar(&self.omega(f)?, &self.omega(g)?),
        }
    }

    /// ⟨f, g⟩ for f in the Schur basis and g in a multiplicative one. Strips are removed for the parts above 1, and the
    /// hook length formula does the rest.
    fn schur_scalar(&self, f: &Written<R::Element>, g: &Written<R::Element>) -> Result<R::Element> {
        let without_ones = |(index, coefficient): &Term<R::Element>| {
            (index.parts().iter().copied().filter(|&part| part > 1).collect(), coefficient.clone())
        };
        let g = Written::new(g.basis, normalize(self.ring, g.terms.iter().map(without_ones).collect()));
        let mut sum = self.ring.zero();
        for (shape, coefficient) in self.skew(f, &g)?.terms.iter() {
            self.ring.add_product(&mut sum, coefficient, &self.ring.big_integer(shape.standard_tableau_count().into()));
            self.control.check()?;
        }
        Ok(sum)
    }

    /// A sum whose coefficient on each of `indices` is the scalar product of `g` with that element of `basis`.
    /// They all have the weight of `g`, which is homogeneous.
    pub(super) fn pairings(
        &self,
        g: &Written<R::Element>,
        basis: BasisKind,
        indices: Vec<&Partition>,
    ) -> Result<Terms<R::Element>> {
        let stable = self.in_variables(None);
        let indices = decreasing(indices);
        let Some(length) = indices.iter().map(|index| index.len()).max() else { return Ok(Terms::new()) };
        let many = indices.len() as f64 * WHOLESALE > partitions(g.degree(), g.degree());
        match basis {
            Complete => self.in_variables(Some(length)).terms_in(Monomial, g.clone()),
            Elementary => self.in_variables(Some(length)).normal_form(Monomial, stable.omega(g)?),
            Monomial if many || g.basis == Complete => stable.terms_in(Complete, g.clone()),
            PowerSum if g.basis == PowerSum => Ok(self.times_centralizers(&g.terms)),
            PowerSum if many => {
                stable.through_rationals(&g.terms, &|rational, terms| rational.character(g.basis, terms))
            }
            _ => {
                let pairing =
                    |index: &Partition| Ok((index.clone(), self.scalar(&stable.element(basis, index.clone()), g)?));
                indices.into_iter().map(pairing).collect()
            }
        }
    }

    /// The sum of the products of the coefficients that two normal sums have on the same index.
    fn dot(&self, f: &[Term<R::Element>], g: &[Term<R::Element>]) -> R::Element {
        self.ring.dot(f.iter().filter_map(|(index, coefficient)| Some((coefficient, find(g, index)?))))
    }

    /// The sum with the coefficient of each μ multiplied by z_μ = ⟨p_μ, p_μ⟩.
    fn times_centralizers(&self, f: &[Term<R::Element>]) -> Terms<R::Element> {
        let centralizer = |index: &Partition| self.ring.big_integer(index.centralizer());
        f.iter().map(|(index, coefficient)| (index.clone(), self.ring.mul(coefficient, &centralizer(index)))).collect()
    }
}

impl Context<'_, Rationals> {
    /// The scalar products with the power sums of a sum in `basis`.
    fn character(&self, basis: BasisKind, terms: Terms<BigRational>) -> Result<Terms<BigRational>> {
        Ok(self.times_centralizers(&self.normal_form(PowerSum, Written::new(basis, terms))?))
    }
}

fn decreasing(indices: Vec<&Partition>) -> Vec<&Partition> {
    indices.into_iter().sorted_unstable_by(|a, b| b.cmp(a)).dedup().collect()
}
