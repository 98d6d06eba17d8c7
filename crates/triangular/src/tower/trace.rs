//! Traces and norms, one level at a time.

use girard_poly::{UnivariateRing, determinant};
use girard_ring::{Control, Result, Ring};

use super::{Level, Tower, TowerElement};

impl<R: Ring> Tower<R> {
    /// The trace of the multiplication by `a`: the sum of its values at the zeros of the set.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::TriangularSet;
    /// let gaussian = TriangularSet::parse(&PolynomialRing::new(Integers, ["i"]), ["i^2 + 1"])?.tower()?;
    /// let a = gaussian.parse("3 + 4*i")?;
    /// assert_eq!((gaussian.trace(&a)?, gaussian.norm(&a)?), (6.into(), 25.into()));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Control`].
    pub fn trace(&self, a: &TowerElement<R::Element>) -> Result<R::Element> {
        self.admit_products(1.0, &Control::current())?;
        let (mut tower, mut trace) = (self.clone(), a.clone());
        while let Some((top, lower)) = tower.split() {
            trace = lower.traces_from(top, &[trace])?.remove(0);
            tower = lower;
        }
        Ok(self.constant_term(&trace))
    }

    /// The determinant of the multiplication by `a`: the product of its values at the zeros of the set.
    ///
    /// # Errors
    /// Those of [`Control`].
    pub fn norm(&self, a: &TowerElement<R::Element>) -> Result<R::Element> {
        self.admit_products(1.0, &Control::current())?;
        let (mut tower, mut norm) = (self.clone(), a.clone());
        while let Some((top, lower)) = tower.split() {
            if lower.height == 0 {
                // Over the base itself, resultants have faster routes than a determinant.
                let ring = UnivariateRing::new(self.base().clone(), "t");
                return ring.polynomial(top.relation_over(self.base())).resultant(&ring.polynomial(norm.0));
            }
            norm = determinant(&lower, &lower.multiplication_matrix(top, &norm))?;
            tower = lower;
        }
        Ok(self.constant_term(&norm))
    }

    /// The traces down to this tower of elements of the level above it.
    pub(super) fn traces_from(
        &self,
        above: &Level<R::Element>,
        elements: &[TowerElement<R::Element>],
    ) -> Result<Vec<TowerElement<R::Element>>> {
        let control = Control::current();
        let (mut relation, mut highest) = (Vec::new(), 0);
        for c in &above.tail {
            relation.push(self.neg(c));
        }
        relation.push(self.one());
        for a in elements {
            highest = highest.max(a.0.len().saturating_sub(1) / above.stride);
        }
        let mut power_sums = UnivariateRing::new(self.clone(), "t").polynomial(relation).power_sums(highest)?;
        power_sums.insert(0, self.natural(above.degree() as u64));
        let mut traces = Vec::with_capacity(elements.len());
        for a in elements {
            control.check()?;
            traces.push(self.dot(self.coefficients(a).iter().zip(&power_sums)));
        }
        Ok(traces)
    }

    /// The matrix over this tower of the multiplication by an element of the level above it.
    pub(super) fn multiplication_matrix(
        &self,
        above: &Level<R::Element>,
        a: &TowerElement<R::Element>,
    ) -> Vec<Vec<TowerElement<R::Element>>> {
        let mut first = self.coefficients(a);
        first.resize(above.degree(), self.zero());
        let mut rows = vec![first];
        while let Some((overflow, rest)) = rows[rows.len() - 1].split_last().filter(|_| rows.len() < above.degree()) {
            let mut row: Vec<_> = above.tail.iter().map(|c| self.mul(c, overflow)).collect();
            row[1..].iter_mut().zip(rest).for_each(|(entry, shifted)| self.add_assign(entry, shifted));
            rows.push(row);
        }
        rows
    }
}
