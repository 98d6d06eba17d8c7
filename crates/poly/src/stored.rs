//! Polynomials through serde. Both types store alike, so each reads the other's data.

use girard_ring::{Error, Result, Ring};
use girard_syntax::{Record, stored};

use crate::univariate::slices;
use crate::{Polynomial, PolynomialRing, Univariate};

const KIND: &str = "polynomial";
const BASIS: &str = "monomials";

/// The names of the variables; for each term, the exponent of each.
type Stored = Record<Vec<String>, Vec<u64>>;

impl<R: Ring> Polynomial<R> {
    fn to_record(&self) -> Stored {
        let (variables, mut terms) = (self.ring().variable_names(), Vec::new());
        for (monomial, c) in self.terms() {
            terms.push((monomial.to_vec(variables.len()), c));
        }
        Record::new(KIND, self.base(), BASIS, variables.to_vec(), terms.into_iter())
    }

    fn from_record(base: &R, mut record: Stored) -> Result<Self> {
        let terms = record.take_terms(KIND, base)?;
        record.expect_basis(BASIS)?;
        if terms.iter().any(|(exponents, _)| exponents.len() != record.variables.len()) {
            return Err(Error::Invalid("a stored term does not have one exponent for each variable".into()));
        }
        Ok(PolynomialRing::try_new(base.clone(), &record.variables)?.from_terms(terms))
    }
}

impl<R: Ring> Univariate<R> {
    fn to_record(&self) -> Stored {
        let mut terms = Vec::new();
        for degree in slices::support(self.base(), self.coefficients(), usize::MAX).into_iter().rev() {
            terms.push((vec![degree as u64], &self.coefficients()[degree]));
        }
        Record::new(KIND, self.base(), BASIS, vec![self.ring().variable_name().into()], terms.into_iter())
    }

    fn from_record(base: &R, record: Stored) -> Result<Self> {
        Polynomial::from_record(base, record)?.to_univariate()
    }
}

stored!(impl[R: Ring] Polynomial<R>);
stored!(impl[R: Ring] Univariate<R>);
