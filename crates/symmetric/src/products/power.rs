//! Powers within one basis.

use std::iter::repeat_n;

use girard_poly::{Exponents, PolynomialRing};
use girard_ring::{Control, Quantity, Result, Ring};
use itertools::Itertools;

use super::context::{Context, Written, checked_part, columns, rows};
use crate::cost::{STRIP, admit_terms, partitions_in_box};
use crate::element::without_limits;
use crate::terms::{Term, Terms, distinct_parts, indices, normalize};
use crate::{Basis, BasisKind, Partition, Symmetric};

/// Up to this exponent, each product of a power answers for its own size.
const LOW_POWER: u64 = 7;

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The function to a power, with no limit on the size of the job.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.s([1]).pow(3).to_string(), "s[3] + 2*s[2,1] + s[1,1,1]");
    /// ```
    ///
    /// # Panics
    /// If a part reaches 2^32.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        without_limits(|| self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// [`Error::Overflow`](girard_ring::Error::Overflow) if a part reaches 2^32; the errors of [`Control`].
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        let power = Context::new(self.algebra(), &Control::current()).power(&self.written(), exponent);
        Ok(Self::from_normal(self.algebra().clone(), power?))
    }
}

impl<R: Ring> Context<'_, R> {
    /// A power of `f`, in its basis.
    pub(crate) fn power(&self, f: &Written<R::Element>, exponent: u64) -> Result<Terms<R::Element>> {
        if exponent == 0 {
            return Ok(self.element(f.basis, Partition::empty()).terms);
        }
        if f.basis.is_multiplicative() {
            return self.power_of_polynomial(&f.terms, exponent);
        }
        match &f.terms[..] {
            [] => return Ok(Terms::new()),
            // A constant, or a power of the product of all the variables.
            [(index, c)]
                if index.is_empty() || index.multiplicities().eq([(index.largest_part(), self.max_rows())]) =>
            {
                let part = checked_part(exponent.saturating_mul(index.largest_part().into()))?;
                let power = vec![(Partition::from_decreasing(vec![part; index.len()]), self.ring.one())];
                return self.scale(power, &self.ring.checked_pow(c, exponent)?);
            }
            _ if exponent > LOW_POWER => self.admit_power(f, exponent)?,
            _ => {}
        }
        // A product costs far more with two large factors than with one, so squaring would not pay.
        let stage = self.control.stage("raising to a power", exponent - 1);
        let mut power = f.terms.clone();
        for _ in 1..exponent {
            power = self.multiply(f.basis, &power, &f.terms)?;
            stage.advance(1)?;
        }
        Ok(power)
    }

    /// A power in the basis e, h or p, whose generators are the variables of a ring of polynomials.
    fn power_of_polynomial(&self, f: &[Term<R::Element>], exponent: u64) -> Result<Terms<R::Element>> {
        self.control.admit(Quantity::Terms, rows(f) as f64 * exponent as f64)?;
        let generators = distinct_parts(&indices(f));
        let ring = PolynomialRing::try_new(self.ring.clone(), generators.iter().map(|part| format!("x{part}")))?;
        let monomial = |index: &Partition| {
            let variable = |part| generators.partition_point(|&other| other > part);
            Exponents::from_powers(index.multiplicities().map(|(part, count)| (variable(part), count as u64)))
        };
        let polynomial = ring.from_terms(f.iter().map(|(index, coefficient)| (monomial(index), coefficient.clone())));
        let power = polynomial.checked_pow(exponent)?;
        let parts: f64 = power
            .terms()
            .flat_map(|(monomial, _)| monomial.powers().map(|(_, count)| count as f64).collect_vec())
            .sum();
        self.control.admit(Quantity::Bytes, (2 * size_of::<u32>()) as f64 * parts)?;
        let mut terms = Terms::new();
        for (monomial, coefficient) in power.terms() {
            let mut parts = Vec::new();
            for (variable, count) in monomial.powers() {
                parts.extend(repeat_n(generators[variable], checked_part(count)? as usize));
            }
            terms.push((Partition::new(parts), coefficient.clone()));
        }
        Ok(normalize(self.ring, terms))
    }

    /// Refuses a high power in the basis m or s that is out of reach.
    fn admit_power(&self, f: &Written<R::Element>, exponent: u64) -> Result<()> {
        let times = |size: u64| size.saturating_mul(exponent);
        let parts = times(rows(&f.terms) as u64);
        let height = parts.min(self.max_rows() as u64);
        let of_one_weight = match f.basis {
            BasisKind::Schur => partitions_in_box(times(f.degree()), times(columns(&f.terms).into()), height),
            // However sparse the exponents are, the parts can be grouped in this many ways.
            _ => partitions_in_box(parts, exponent, height),
        };
        let homogeneous = f.component(f.degree()).terms.len() == f.terms.len();
        let terms = of_one_weight * if homogeneous { 1.0 } else { exponent as f64 };
        admit_terms(self.control, terms, height)?;
        self.control.admit(Quantity::Steps, exponent as f64 * terms * f.terms.len() as f64 * (STRIP + height as f64))
    }
}
