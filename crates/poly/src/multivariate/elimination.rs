//! Resultants and discriminants with respect to one variable.

use std::sync::OnceLock;

use girard_ring::{BigInt, Control, Error, Integers, Result, Ring};

use super::Exponents;
use super::exponents::EXPONENT_OVERFLOW;
use super::packing::{Packed, Packing};
use super::product::FlatRing;
use super::size::{self, monomials_up_to};
use super::tree::Tree;
use super::{Polynomial, PolynomialRing};
use crate::cost::{self, minors_degree};
use crate::numbers::Numbers;
use crate::resultant::{Terms, bezout, sparse_discriminant, sparse_resultant};

impl<R: Ring> Polynomial<R> {
    /// The [resultant](crate::Univariate::resultant) of the two as polynomials in `variable`, which it lacks.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["t", "x", "y"]);
    /// let cusp = ring.parse("t^2 - x")?.resultant(&ring.parse("t^3 - y")?, 0)?;
    /// assert_eq!(cusp.to_string(), "-x^3 + y^2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`checked_mul`](Self::checked_mul).
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn resultant(&self, other: &Self, variable: usize) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        let control = &Control::current();
        let (ring, f, g) = (&self.ring, self.coefficients_in(variable), other.coefficients_in(variable));
        if let (Some(f), Some(g)) = (constants(&f), constants(&g)) {
            return Ok(ring.constant(sparse_resultant(self.base(), f, g, minors_degree(0), control)?));
        }
        let [n, m] = [&f, &g].map(|h| h.first().map_or(0, |term| term.0));
        let shape = ring.admit_form(&[(&f, m), (&g, n)], n.saturating_mul(m), control)?;
        let limit = shape.minors_degree(n.min(m));
        match shape.packing().filter(|_| n.min(m) > 0 && n.max(m) <= limit as u64) {
            Some(packing) if self.has_numbers() => {
                ring.flat_form(&[(self, m), (other, n)], variable, &packing, control)
            }
            _ => sparse_resultant(ring, f, g, limit, control),
        }
    }

    /// The [discriminant](crate::Univariate::discriminant) as a polynomial in `variable`, which it lacks.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::Integers, ["x", "p", "q"]).parse("x^3 + p*x + q")?;
    /// assert_eq!(f.discriminant(0)?.to_string(), "-4*p^3 - 27*q^2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`checked_mul`](Self::checked_mul).
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn discriminant(&self, variable: usize) -> Result<Self> {
        let (ring, f, control) = (&self.ring, self.coefficients_in(variable), &Control::current());
        if let Some(f) = constants(&f) {
            return Ok(ring.constant(sparse_discriminant(self.base(), f, minors_degree(0), control)?));
        }
        let n = f[0].0;
        let shape = ring.admit_form(
            &[(&f, n.saturating_sub(1).saturating_mul(2))],
            n.saturating_mul(n.saturating_sub(1)),
            control,
        )?;
        let limit = shape.minors_degree(n);
        match shape.packing().filter(|_| (2..=limit as u64).contains(&n)) {
            Some(packing) if self.has_numbers() => ring.flat_form(&[(self, 2 * n - 2)], variable, &packing, control),
            _ => sparse_discriminant(ring, f, limit, control),
        }
    }

    fn has_numbers(&self) -> bool {
        Numbers::of(self.base()).is_some()
    }
}

fn constants<R: Ring>(f: &Terms<Polynomial<R>>) -> Option<Terms<R::Element>> {
    f.iter().map(|(k, c)| Some((*k, c.as_constant()?))).collect()
}

/// What is known of a resultant beforehand.
struct Shape {
    /// A bound on its degree in each variable of the ring.
    degrees: Vec<u64>,
    /// Whether the arguments have enough terms to give it every monomial up to its degrees.
    may_be_dense: bool,
}

impl Shape {
    fn parameters(&self) -> usize {
        self.degrees.iter().filter(|&&degree| degree > 0).count()
    }

    /// The degree up to which minors are taken: none, if the lower `degree` is high enough for a grid of few parameters.
    fn minors_degree(&self, degree: u64) -> usize {
        let least = cost::GRID_DEGREES.get(self.parameters().wrapping_sub(1));
        if self.may_be_dense && least.is_some_and(|&least| degree >= least) {
            0
        } else {
            minors_degree(self.parameters())
        }
    }

    fn packing(&self) -> Option<Packing> {
        Packing::new(&self.degrees)
    }
}

/// What the size of a form depends on in one of its arguments.
struct Argument {
    /// The degree of the form in the coefficients.
    degree: u64,
    /// For each term, the exponent of the variable that is eliminated, and the rest of its monomial.
    terms: Vec<(u64, Exponents)>,
    /// Those of the longest number.
    digits: f64,
}

impl<R: Ring> PolynomialRing<R> {
    /// Refuses a resultant or discriminant that is too large, or else describes it.
    ///
    /// It is a form of the given degree in the coefficients of each argument, and its terms have one `weight`, where
    /// the coefficient of the k-th power weighs k.
    fn admit_form(&self, arguments: &[(&Terms<Polynomial<R>>, u64)], weight: u64, control: &Control) -> Result<Shape> {
        let mut measured = Vec::new();
        for &(f, degree) in arguments {
            let mut argument = Argument { degree, terms: Vec::new(), digits: 0.0 };
            for (k, coefficient) in f {
                for (monomial, c) in coefficient.terms() {
                    argument.terms.push((*k, monomial));
                    argument.digits = argument.digits.max(size::length(self.base(), c));
                }
            }
            measured.push(argument);
        }
        admit_form(&measured, self.variable_names().len(), weight, control)
    }

    /// The resultant in `variable` of two `arguments`, or the discriminant of one, each given with the form's degree
    /// in it, by the minors of Bézout's matrix.
    ///
    /// Over a ring of numbers it is computed on packed numerators: most of the cost of a minor would be its tree.
    fn flat_form(
        &self,
        arguments: &[(&Polynomial<R>, u64)],
        variable: usize,
        packing: &Packing,
        control: &Control,
    ) -> Result<Polynomial<R>> {
        let (mut numerators, mut denominator) = (Vec::new(), Integers.one());
        for (f, degree) in arguments {
            let (numerator, own) = f.clear_denominators().expect("the base is a ring of numbers");
            denominator *= Integers.checked_pow(&own, *degree)?;
            numerators.push(numerator);
        }
        let modulus = Numbers::of(self.base()).and_then(|numbers| numbers.modulus());
        let value =
            packed_form(&FlatRing { modulus, control, refusal: &OnceLock::new() }, &numerators, variable, packing)?;
        Ok(self.element(Tree::of_fractions(self.base(), packing, value, &denominator)))
    }
}

fn packed_form(
    flat: &FlatRing,
    arguments: &[Polynomial<Integers>],
    variable: usize,
    packing: &Packing,
) -> Result<Packed<BigInt>> {
    let dense = |f: &Polynomial<Integers>| {
        let mut packed = vec![flat.zero(); f.degree_in(variable).unwrap_or(0) as usize + 1];
        f.coefficients_in(variable)
            .iter()
            .for_each(|(k, c)| packed[*k as usize] = packing.pack(&c.tree).map(Clone::clone));
        packed
    };
    let (f, control) = (dense(&arguments[0]), flat.control);
    let form = match arguments.get(1).map(dense) {
        None => bezout::discriminant(flat, &f, f.len(), control)?,
        Some(g) if g.len() <= f.len() => bezout::resultant(flat, &f, &g, f.len(), control)?,
        Some(g) => {
            let exchanged = bezout::resultant(flat, &g, &f, g.len(), control)?;
            if f.len().is_multiple_of(2) && g.len().is_multiple_of(2) { flat.neg(&exchanged) } else { exchanged }
        }
    };
    flat.refusal.get().cloned().map_or(Ok(form), Err)
}

fn admit_form(arguments: &[Argument], variables: usize, weight: u64, control: &Control) -> Result<Shape> {
    let mut bounds = vec![0_u64; variables];
    let (mut total, mut multisets, mut digits) = (0.0, 1.0, 0.0);
    for argument in arguments {
        let (degree, mut own) = (argument.degree as f64, vec![0; variables]);
        argument.terms.iter().for_each(|(_, monomial)| monomial.raise(&mut own));
        bounds
            .iter_mut()
            .zip(own)
            .for_each(|(sum, own)| *sum = sum.saturating_add(argument.degree.saturating_mul(own)));
        total += degree * argument.terms.iter().map(|(_, monomial)| monomial.total_degree()).max().unwrap_or(0) as f64;
        multisets *= monomials_up_to(degree, argument.terms.len().saturating_sub(1));
        digits += degree * argument.digits;
    }
    if bounds.iter().any(|&degree| degree >= 1 << 62) {
        return Err(EXPONENT_OVERFLOW);
    }
    let degrees: Vec<f64> = bounds.iter().filter(|&&degree| degree > 0).map(|&degree| degree as f64).collect();
    let admit = |terms| size::admit(terms, digits, control);
    // The weight fixes how often one more of the terms is taken.
    multisets /= arguments.iter().map(|argument| argument.degree as f64).fold(1.0, f64::max);
    let in_box = degrees.iter().map(|degree| degree + 1.0).product::<f64>();
    let terms = in_box.min(monomials_up_to(total, degrees.len())).min(multisets);
    admit(terms)
        .or_else(|refusal| isobaric_terms(arguments, weight).map_or(Err(refusal), |count| admit(count.min(terms))))?;
    Ok(Shape { degrees: bounds, may_be_dense: multisets >= in_box })
}

/// The number of ways to choose, from each argument, as many terms as its degree says, with the total `weight`.
fn isobaric_terms(arguments: &[Argument], weight: u64) -> Option<f64> {
    let choices = |argument: &Argument| argument.degree as f64 * argument.terms.len() as f64;
    if (weight as f64 + 1.0) * arguments.iter().map(choices).sum::<f64>() > cost::COUNTING {
        return None;
    }
    let weight = weight as usize;
    let mut by_weight = vec![0.0; weight + 1];
    by_weight[0] = 1.0;
    for Argument { degree, terms, .. } in arguments {
        let mut by_count = vec![vec![0.0; weight + 1]; *degree as usize + 1];
        by_count[0] = by_weight;
        for k in terms.iter().map(|(k, _)| *k as usize) {
            for count in 1..by_count.len() {
                (k..=weight).for_each(|at| by_count[count][at] += by_count[count - 1][at - k]);
            }
        }
        by_weight = by_count.pop()?;
    }
    by_weight.pop()
}
