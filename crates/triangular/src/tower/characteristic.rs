//! Characteristic polynomials, as a resultant for each level (Rennert and Valibouze 1999, theorem 4.7).

use girard_poly::{Univariate, UnivariateRing, characteristic_coefficients, determinant};
use girard_ring::{Control, Error, Result, Ring};

use super::{Level, Tower, TowerElement};

impl<R: Ring> Tower<R> {
    /// The characteristic polynomial in `variable` of the multiplication by `a`, over any ring.
    ///
    /// Its roots are the values of `a` at the zeros of the set.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::cauchy_modules;
    /// let algebra = cauchy_modules(&UnivariateRing::new(Integers, "x").parse("x^3 - 2")?)?.tower()?;
    /// let differences = algebra.characteristic_polynomial(&algebra.parse("x1 - x2")?, "t")?;
    /// assert_eq!(differences.to_string(), "t^6 + 108");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Control`].
    pub fn characteristic_polynomial(&self, a: &TowerElement<R::Element>, variable: &str) -> Result<Univariate<R>> {
        self.iterated_resultant(a, &vec![1; self.set().rules().len()], variable)
    }

    /// Eliminates the variables from `variable − a`, greatest first, and takes the `exponents[i]`-th root of the i-th
    /// resultant (Rennert and Valibouze 1999, algorithm 6.10).
    ///
    /// This is a root of the [characteristic polynomial](Self::characteristic_polynomial), found without the
    /// polynomial itself. Each resultant must be such a power, as it is for Lehobey's exponents of an invariant;
    /// otherwise the result is an error or has no meaning.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::cauchy_modules;
    /// // Exchanging the two roots leaves their product as it is, so the last resultant is a square.
    /// let algebra = cauchy_modules(&UnivariateRing::new(Integers, "x").parse("x^2 - 3*x + 5")?)?.tower()?;
    /// assert_eq!(algebra.iterated_resultant(&algebra.parse("x1*x2")?, &[1, 2], "t")?.to_string(), "t - 5");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] unless there is an exponent for each variable that divides the degree of its resultant, the
    /// errors of [`Univariate::try_root`] if the ring cannot divide by one, and those of [`Control`].
    pub fn iterated_resultant(
        &self,
        a: &TowerElement<R::Element>,
        exponents: &[usize],
        variable: &str,
    ) -> Result<Univariate<R>> {
        let degree = degree_after_roots(&self.set().degrees(), exponents)?;
        self.admit_products(1.0, &Control::current())?;

        let base = self.base();
        let greatest_divisor = exponents.iter().fold(degree, |greatest, &m| greatest.max(m));
        let can_divide = (2..=greatest_divisor).all(|k| base.divide(&base.zero(), &base.natural(k as u64)).is_ok());
        let ring = UnivariateRing::new(base.clone(), variable);
        if can_divide {
            let power_sums = self.eliminate_by_traces(a, exponents)?;
            ring.from_power_sums(&power_sums.iter().map(|sum| self.constant_term(sum)).collect::<Vec<_>>())
        } else {
            Ok(ring.polynomial(self.eliminate_by_determinants(a, exponents)?.iter().map(|c| self.constant_term(c))))
        }
    }

    /// The power sums of the result. Those of a resultant are the traces of those of the polynomial, and those of an
    /// m-th root are m times smaller.
    fn eliminate_by_traces(
        &self,
        a: &TowerElement<R::Element>,
        exponents: &[usize],
    ) -> Result<Vec<TowerElement<R::Element>>> {
        let (mut tower, mut sums) = (self.clone(), vec![a.clone()]);
        while let Some((top, lower)) = tower.split() {
            let exponent = exponents[top.variable];
            let degree = sums.len() * top.degree() / exponent;
            if degree > sums.len() {
                tower.extend_power_sums(&mut sums, degree)?;
            }
            let divisor = lower.natural(exponent as u64);
            sums = lower.traces_from(top, &sums)?;
            for sum in &mut sums {
                *sum = lower.try_divide(sum, &divisor)?;
            }
            tower = lower;
        }
        Ok(sums)
    }

    /// Continues the first n power sums of n roots up to `count`. Each costs one sum of products, and so one reduction.
    fn extend_power_sums(&self, sums: &mut Vec<TowerElement<R::Element>>, count: usize) -> Result<()> {
        let (control, n) = (Control::current(), sums.len());
        let polynomial = UnivariateRing::new(self.clone(), "t").from_power_sums(sums)?;
        let stage = control.stage("resultants", (count - n) as u64);
        for known in n..count {
            sums.push(self.neg(&self.dot(polynomial.coefficients().iter().zip(&sums[known - n..]))));
            stage.advance(1)?;
        }
        Ok(())
    }

    /// The coefficients of the result. A resultant against a monic polynomial is a norm, and so a determinant.
    fn eliminate_by_determinants(
        &self,
        a: &TowerElement<R::Element>,
        exponents: &[usize],
    ) -> Result<Vec<TowerElement<R::Element>>> {
        let (mut tower, mut coefficients) = (self.clone(), vec![self.neg(a), self.one()]);
        while let Some((top, lower)) = tower.split() {
            coefficients =
                lower.norm_from(top, &coefficients)?.try_root(exponents[top.variable] as u64)?.into_coefficients();
            tower = lower;
        }
        Ok(coefficients)
    }

    /// The norm down to this tower of a monic polynomial over the level above it.
    fn norm_from(&self, above: &Level<R::Element>, monic: &[TowerElement<R::Element>]) -> Result<Univariate<Self>> {
        let ring = UnivariateRing::new(self.clone(), "t");
        if let [constant, _] = monic {
            let matrix = self.multiplication_matrix(above, &self.neg(constant));
            return Ok(ring.polynomial(characteristic_coefficients(self, &matrix)?));
        }
        let matrices: Vec<_> = monic.iter().map(|c| self.multiplication_matrix(above, c)).collect();
        let entry = |i: usize, j: usize| ring.polynomial(matrices.iter().map(|matrix| matrix[i][j].clone()));
        let row = |i| (0..above.degree()).map(|j| entry(i, j)).collect::<Vec<_>>();
        determinant(&ring, &(0..above.degree()).map(row).collect::<Vec<_>>())
    }
}

/// The degree of the last root, when each resultant multiplies it by one of the `degrees`.
fn degree_after_roots(degrees: &[u64], exponents: &[usize]) -> Result<usize> {
    let after = |degree: usize, (&d, &m): (&u64, &usize)| {
        let resultant = degree * d as usize;
        (m <= d as usize && resultant.is_multiple_of(m)).then(|| resultant / m)
    };
    let degree = degrees.iter().zip(exponents).try_fold(1, after).filter(|_| degrees.len() == exponents.len());
    degree.ok_or_else(|| Error::Invalid("the exponents do not fit the degrees of the set".into()))
}
