//! Skewing, the adjoint of multiplication.

use girard_ring::{Control, Result, Ring};

use super::context::{Context, Written, rows};
use super::coproduct::splits;
use super::schur;
use super::strips::Strips;
use crate::kernel;
use crate::kernel::strips::Rule;
use crate::terms::{Term, Terms, components, find, normalize};
use crate::{Basis, BasisKind, Partition, Schur, Symmetric, SymmetricAlgebra};

impl<R: Ring> SymmetricAlgebra<R> {
    /// The skew Schur function of the cells of `outer` that are not in `inner`: zero unless `outer` contains `inner`.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.skew_schur(&[3, 2].into(), &[1].into())?, sym.s([3, 1]) + sym.s([2, 2]));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Control`].
    pub fn skew_schur(&self, outer: &Partition, inner: &Partition) -> Result<Symmetric<R, Schur>> {
        let control = Control::current();
        let context = Context::new(self, &control);
        context.finish(context.skew_schur(outer.clone(), inner.clone())?)
    }
}

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// This function f skewed by `g`: the function whose [`scalar`](Self::scalar) product with any u is ⟨f, g·u⟩.
    ///
    /// It exists over every ring.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.s([3, 2]).skew_by(&sym.p([2]))?, sym.s([3]));
    /// assert_eq!(sym.m([3, 2, 2]).skew_by(&sym.h([2]))?, sym.m([3, 2]));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras;
    /// [`Error::Undefined`](girard_ring::Error::Undefined) in finitely many variables; the errors of [`Control`].
    pub fn skew_by<C: Basis>(&self, g: &Symmetric<R, C>) -> Result<Self> {
        self.algebra().unless_same(g.algebra())?;
        self.unless_stable("skewing")?;
        let control = Control::current();
        let context = Context::new(self.algebra(), &control);
        context.finish(context.skew(&self.written(), &g.written())?)
    }
}

impl<R: Ring> Context<'_, R> {
    pub(crate) fn skew_schur(&self, outer: Partition, inner: Partition) -> Result<Written<R::Element>> {
        let [f, g] = [outer, inner].map(|shape| self.in_variables(None).element(BasisKind::Schur, shape));
        self.skew(&f, &g)
    }

    /// f skewed by g, in the basis of f. Both are in infinitely many variables.
    pub(crate) fn skew(&self, f: &Written<R::Element>, g: &Written<R::Element>) -> Result<Written<R::Element>> {
        let light = g.terms.partition_point(|(index, _)| index.weight() > f.degree());
        let g = Written::new(g.basis, &g.terms[light..]);
        let remove = |rule, f: &[_]| {
            kernel::apply(&Strips { rule, max_rows: u32::MAX }, self.ring, &[f, &g.terms], self.control)
        };
        let terms = match (f.basis, g.basis) {
            (BasisKind::Schur, BasisKind::PowerSum) => remove(Rule::SchurSkewedByPowerSum, &f.terms)?,
            (BasisKind::Schur, BasisKind::Complete) => remove(Rule::SchurSkewedByComplete, &f.terms)?,
            (BasisKind::Schur, BasisKind::Elementary) => {
                let conjugate = self.in_variables(None).omega(f)?;
                return self.omega(&Written::new(f.basis, remove(Rule::SchurSkewedByComplete, &conjugate.terms)?));
            }
            (BasisKind::Schur, _) => {
                schur::skew(self, &f.terms, &self.in_variables(Some(rows(&f.terms))).terms_in(f.basis, g)?)?
            }
            _ => self.skew_by_splitting(f, &g)?,
        };
        Ok(self.restrict(Written::new(f.basis, terms)))
    }

    /// If the coproduct of f is Σ a ⊗ b, then f skewed by g is Σ ⟨a, g⟩ b.
    fn skew_by_splitting(&self, f: &Written<R::Element>, g: &Written<R::Element>) -> Result<Terms<R::Element>> {
        let mut skewed = Terms::new();
        for g in components(&g.terms).map(|terms| Written::new(g.basis, terms)) {
            let split = |(index, _): &Term<_>| splits(f.basis, index, g.degree()..=g.degree(), self.control);
            let splits = f.terms.iter().map(split).collect::<Result<Vec<_>>>()?;
            let pairings = self.pairings(&g, f.basis, splits.iter().flatten().map(|((left, _), _)| left).collect())?;
            for ((_, coefficient), splits) in f.terms.iter().zip(splits) {
                for ((left, right), ways) in splits {
                    let Some(pairing) = find(&pairings, &left) else { continue };
                    skewed.push((
                        right,
                        self.ring.mul(&self.ring.mul(coefficient, pairing), &self.ring.big_integer(ways)),
                    ));
                }
            }
        }
        Ok(normalize(self.ring, skewed))
    }
}
