//! Reading and writing.

use std::fmt;

use girard_ring::{Ring, SumWriter};

use super::Univariate;

impl<R: Ring> fmt::Display for Univariate<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_terms(self.base(), &self.coefficients, self.ring.variable_name(), out)
    }
}

impl<R: Ring> fmt::Debug for Univariate<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} in {}", self.ring.name())
    }
}

/// Writes a polynomial in `variable`, greatest term first.
pub(crate) fn write_terms<R: Ring>(
    base: &R,
    f: &[R::Element],
    variable: &str,
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let mut sum = SumWriter::new();
    for (degree, coefficient) in f.iter().enumerate().rev().filter(|(_, c)| !base.is_zero(c)) {
        match degree {
            0 => sum.term(base, coefficient, ""),
            1 => sum.term(base, coefficient, variable),
            _ => sum.term(base, coefficient, &format!("{variable}^{degree}")),
        }
    }
    out.write_str(&sum.finish())
}
