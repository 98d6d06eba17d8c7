//! Reading and writing.

use std::fmt;

use girard_modular::decimal;
use girard_ring::{BigRational, Control, Result, Ring, SumWriter};
use girard_syntax::Expression;

use super::{Univariate, UnivariateRing, slices};
use crate::PolynomialRing;
use crate::cost::{LONG_BITS, WRITTEN_DIGIT};

/// The terms in one thread's piece of the text.
const PIECE_TERMS: usize = 16;

impl<R: Ring> UnivariateRing<R> {
    /// Reads a polynomial. Names are the variable and the generators of the base.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let f = UnivariateRing::new(girard_ring::Rationals, "x").parse("(x + 1/2)²")?;
    /// assert_eq!(f.to_string(), "x^2 + x + 1/4");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// A syntax error, an unknown name, a division that the ring does not have, or a degree over the limit.
    pub fn parse(&self, text: &str) -> Result<Univariate<R>> {
        self.interpret(&Expression::parse(text)?)
    }

    /// The polynomial that a parsed expression stands for.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn interpret(&self, expression: &Expression) -> Result<Univariate<R>> {
        // Sparse while it is read: otherwise each term would cost its degree.
        let sparse = PolynomialRing::new(self.base().clone(), [self.variable_name()]).interpret(expression)?;
        Ok(self.element(sparse.to_univariate()?.coefficients))
    }
}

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

/// `variable^degree` as the monomial of a [`SumWriter`].
pub(crate) fn power_text(variable: &str, degree: usize) -> String {
    match degree {
        0 => String::new(),
        1 => variable.into(),
        _ => [variable, "^", itoa::Buffer::new().format(degree)].concat(),
    }
}

/// Writes a polynomial in `variable`, greatest term first.
#[inline(never)]
pub(crate) fn write_terms<R: Ring>(
    base: &R,
    f: &[R::Element],
    variable: &str,
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let is_rational = crate::numbers::is_rational(base);
    let term = |sum: &mut SumWriter, degree: usize| {
        let monomial = power_text(variable, degree);
        match if is_rational { long_rational(base.lift(&f[degree])) } else { None } {
            Some(digits) => sum.written_term(&digits, &monomial),
            None => sum.term(base, &f[degree], &monomial),
        }
    };
    write_in_pieces(&slices::support(base, f, usize::MAX), &term, &|degree| base.element_size(&f[degree]), out)
}

/// Writes the `term` of each of the increasing `degrees`, the last first, on several threads if their `size` repays it.
fn write_in_pieces(
    degrees: &[usize],
    term: &(dyn Fn(&mut SumWriter, usize) + Sync),
    size: &dyn Fn(usize) -> f64,
    out: &mut dyn fmt::Write,
) -> fmt::Result {
    let piece = |position: usize, degrees: &[usize]| {
        let mut sum = if position == 0 { SumWriter::new() } else { SumWriter::continuation() };
        degrees.iter().rev().for_each(|&degree| term(&mut sum, degree));
        sum.finish()
    };
    if degrees.len() <= PIECE_TERMS {
        return out.write_str(&piece(0, degrees));
    }
    let (control, pieces) = (Control::unlimited(), degrees.rchunks(PIECE_TERMS).collect::<Vec<_>>());
    let digits = pieces.iter().map(|piece| size(piece[0])).sum::<f64>() * PIECE_TERMS as f64;
    let texts = control.workers(WRITTEN_DIGIT * digits).tabulate(pieces.len(), |k| piece(k, pieces[k]));
    texts.into_iter().try_for_each(|text| out.write_str(&text))
}

/// The text of a rational number, if it is long.
fn long_rational(value: Option<BigRational>) -> Option<String> {
    let value = value.filter(|value| value.numer().bits() + value.denom().bits() >= LONG_BITS)?;
    let mut text = decimal::to_string(value.numer());
    if !value.is_integer() {
        text.push('/');
        decimal::append(&mut text, value.denom());
    }
    Some(text)
}
