//! Contents and greatest common divisors.

mod images;

use std::cmp::Reverse;

use girard_modular::sparse::is_interpolated;
use girard_ring::{Control, Error, GcdDomain, Integers, Result, Ring};
use itertools::Itertools;
use num_integer::Integer;

use super::exponents::Exponents;
use super::{Polynomial, PolynomialRing};
use crate::cost::{GCD_DENSE_DEGREE, WIDE_GAP};
use crate::numbers::is_rational;
use crate::stop::{if_exact, unlimited};

impl<R: GcdDomain> Polynomial<R> {
    /// The gcd of the coefficients.
    pub fn content(&self) -> R::Element {
        let (base, mut content) = (self.base(), self.base().zero());
        for (_, c) in self.terms() {
            content = base.gcd(&content, c);
            if base.is_one(&content) {
                break;
            }
        }
        content
    }

    /// The polynomial divided by its [`content`](Self::content) and normalized: its lexicographically leading
    /// coefficient is positive over Z, and 1 over a field. That of zero is zero.
    #[must_use]
    pub fn primitive_part(&self) -> Self {
        self.exact_quotient(&self.ring.constant(self.content())).map_or_else(|_| self.clone(), Self::normalized)
    }

    /// The gcd of the coefficients of the powers of `variable`.
    ///
    /// # Panics
    /// If the ring has no such variable.
    #[must_use]
    pub fn content_in(&self, variable: usize) -> Self {
        unlimited(|control| self.ring.common_content(&[self], variable, control))
    }

    /// The greatest common divisor, normalized as a [`primitive_part`](Self::primitive_part) is.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// assert_eq!(ring.parse("6x^2 - 6y^2")?.gcd(&ring.parse("4x^3 + 4y^3")?).to_string(), "2*x + 2*y");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the two belong to different rings.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        unlimited(|_| self.checked_gcd(other))
    }

    /// [`gcd`](Self::gcd), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// As [`checked_mul`](Self::checked_mul).
    pub fn checked_gcd(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        let (ring, base) = (&self.ring, self.base());
        if self.is_zero() || other.is_zero() || self == other {
            return Ok(if self.is_zero() { other } else { self }.clone().normalized());
        }
        if self.main_variable().is_none() || other.main_variable().is_none() {
            return Ok(ring.constant(base.gcd(&self.content(), &other.content())));
        }
        let control = &Control::current();
        if is_rational(base)
            && let Some(((f, _), (g, _))) = self.clear_denominators().zip(other.clear_denominators())
        {
            return Ok(ring.reduction(&integer_gcd(&f, &g, control)?).normalized());
        }
        self.gcd_in_own_ring(other, control)
    }

    /// The gcd of two polynomials that are no constants.
    fn gcd_in_own_ring(&self, other: &Self, control: &Control) -> Result<Self> {
        let ring = &self.ring;
        let ((m, f), (n, g)) = (self.split_monomial(), other.split_monomial());
        let common = m.map(&|variable, k| k.min(n.exponent(variable)));
        let mut strides = vec![0; ring.variable_names().len()];
        for (monomial, _) in f.terms().chain(g.terms()) {
            monomial.powers().for_each(|(variable, k)| strides[variable] = k.gcd(&strides[variable]));
        }
        let gcd = if strides.iter().all(|&stride| stride <= 1) {
            f.reduced_gcd(&g, control)?
        } else {
            let [f, g] = [f, g].map(|h| h.map_exponents(&|variable, k| k / strides[variable]));
            f.reduced_gcd(&g, control)?.map_exponents(&|variable, k| k * strides[variable])
        };
        Ok(ring.element(gcd.tree.times_monomial(&common)?).normalized())
    }

    /// A gcd, once no variable divides either polynomial or occurs only through one of its powers.
    fn reduced_gcd(&self, other: &Self, control: &Control) -> Result<Self> {
        let (ring, degrees) = (&self.ring, self.degrees().into_iter().zip(other.degrees()).collect_vec());
        if let Some(lacking) = degrees.iter().position(|&(n, m)| (n == 0) != (m == 0)) {
            return ring.common_content(&[self, other], lacking, control);
        }
        let shared = degrees.iter().positions(|&(n, _)| n > 0).collect_vec();
        let degree = |variable: usize| degrees[variable].0.max(degrees[variable].1);
        let is_dense = |main| {
            let across = shared.iter().filter(|&&at| at != main).map(|&at| degree(at)).max().unwrap_or(0);
            degree(main) <= GCD_DENSE_DEGREE && is_interpolated(degree(main), across)
        };
        // Images are fewest along the highest degree, and remainder sequences shortest along the lowest.
        let cost = |&main: &usize| match is_dense(main) {
            true => Ok(Reverse(degrees[main].0.min(degrees[main].1))),
            false => Err(degree(main)),
        };
        let main = match shared[..] {
            [] => return self.checked_gcd(other),
            [only] if is_dense(only) => {
                return ring.embed_univariate(&self.to_univariate()?.checked_gcd(&other.to_univariate()?)?);
            }
            _ => shared.iter().copied().min_by_key(cost).unwrap_or(0),
        };
        let content = ring.common_content(&[self, other], main, control)?;
        let (f, g) = (self.try_divide(&content)?, other.try_divide(&content)?);
        let found = match f.gcd_from_images(&g, main, control)? {
            None if is_dense(main) && self.base().presentation().is_none() => {
                f.has_coprime_image(&g, main, control)?.then(|| ring.one())
            }
            found => found,
        };
        content.checked_mul(&found.map_or_else(|| f.subresultant_gcd(&g, main, control), Ok)?)
    }

    /// The part of the gcd that is primitive in `main`, by the subresultant remainder sequence.
    fn subresultant_gcd(&self, other: &Self, main: usize, control: &Control) -> Result<Self> {
        let [mut g, mut f] = [self, other].map(Clone::clone);
        if f.degree_in(main) < g.degree_in(main) {
            std::mem::swap(&mut f, &mut g);
        }
        let (mut leading, mut principal) = (self.ring.one(), self.ring.one());
        loop {
            let (Some(n), Some((m, next_leading))) = (f.degree_in(main), g.leading_in(main)) else {
                return f.primitive_in(main, control);
            };
            if m == 0 {
                return Ok(self.ring.one());
            }
            if n - m > WIDE_GAP {
                let next = f.sparse_pseudo_division(&g, main, control)?.1;
                (f, g) = (g, if next.is_zero() { next } else { next.primitive_in(main, control)? });
                (leading, principal) = (self.ring.one(), self.ring.one());
                continue;
            }
            let common = leading.checked_mul(&principal.checked_pow(n - m)?)?;
            let next = f.pseudo_div_rem(&g, main)?.1.try_divide(&common)?;
            if n > m {
                principal = next_leading.checked_pow(n - m)?.try_divide(&principal.checked_pow(n - m - 1)?)?;
            }
            (f, g, leading) = (g, next, next_leading);
        }
    }

    fn primitive_in(&self, variable: usize, control: &Control) -> Result<Self> {
        self.try_divide(&self.ring.common_content(&[self], variable, control)?)
    }

    fn is_multiple_of(&self, divisor: &Self, control: &Control) -> Result<bool> {
        let degrees_allow = self.degrees().iter().zip(divisor.degrees()).all(|(&n, m)| n >= m);
        Ok(degrees_allow && if_exact(self.divide_within(divisor, control))?.is_some())
    }

    fn normalized(self) -> Self {
        match self.tree.leading_coefficient().map(|leading| self.base().normalizing_unit(leading)) {
            Some(unit) if !self.base().is_one(&unit) => self.scale(&unit),
            _ => self,
        }
    }
}

impl<R: Ring> Polynomial<R> {
    /// The greatest monomial that divides it, and the quotient.
    pub(super) fn split_monomial(&self) -> (Exponents, Self) {
        let mut monomials = self.terms().map(|(monomial, _)| monomial);
        let mut common = monomials.next().unwrap_or_default();
        while let Some(monomial) = monomials.next().filter(|_| !common.0.is_empty()) {
            common = common.map(&|variable, k| k.min(monomial.exponent(variable)));
        }
        let quotient =
            if common.0.is_empty() { self.clone() } else { self.map_exponents(&|at, k| k - common.exponent(at)) };
        (common, quotient)
    }

    fn map_exponents(&self, image: &dyn Fn(usize, u64) -> u64) -> Self {
        self.ring.sum_of_terms(self.terms().map(|(monomial, c)| (monomial.map(image), c.clone())).collect())
    }
}

impl<R: GcdDomain> PolynomialRing<R> {
    /// The gcd of all the coefficients in `variable` of `polynomials`. The shortest usually settle it.
    fn common_content(
        &self,
        polynomials: &[&Polynomial<R>],
        variable: usize,
        control: &Control,
    ) -> Result<Polynomial<R>> {
        let coefficients = polynomials.iter().flat_map(|f| f.coefficients_in(variable)).map(|(_, c)| c).collect_vec();
        let mut content = self.zero();
        for at in increasing_order(coefficients.iter().map(Polynomial::term_count).collect()) {
            let c = &coefficients[at];
            if content.main_variable().is_none() || !c.is_multiple_of(&content, control)? {
                content = content.checked_gcd(c)?;
            }
            if self.is_one(&content) {
                break;
            }
        }
        Ok(content)
    }
}

impl<R: GcdDomain> GcdDomain for PolynomialRing<R> {
    fn gcd(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Polynomial<R> {
        a.gcd(b)
    }

    fn checked_gcd(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Result<Polynomial<R>> {
        a.checked_gcd(b)
    }

    fn normalizing_unit(&self, a: &Polynomial<R>) -> Polynomial<R> {
        a.tree.leading_coefficient().map_or_else(|| self.one(), |c| self.constant(self.base().normalizing_unit(c)))
    }
}

/// The gcd over Z, which is compiled once, of two polynomials that are no constants.
fn integer_gcd(f: &Polynomial<Integers>, g: &Polynomial<Integers>, control: &Control) -> Result<Polynomial<Integers>> {
    f.gcd_in_own_ring(g, control)
}

/// The positions of the `sizes`, from the least up.
fn increasing_order(sizes: Vec<usize>) -> Vec<usize> {
    (0..sizes.len()).sorted_by_key(|&at| sizes[at]).collect()
}
