//! Substitution modulo a polynomial (Brent and Kung, "Fast algorithms for manipulating formal power series", 1978),
//! and the Frobenius map as one.

use girard_ring::{BigUint, Control, Result, Workers};

use super::{Dense, Polynomials};
use crate::cost;

/// The polynomials modulo a monic one of positive degree.
pub(crate) struct Quotient<'a, F: Polynomials + ?Sized> {
    pub(super) field: &'a F,
    pub(super) control: &'a Control,
    divisor: F::Divisor,
    pub(super) degree: usize,
}

impl<'a, F: Polynomials + ?Sized> Quotient<'a, F> {
    pub(crate) fn new(field: &'a F, f: &[F::Word], control: &'a Control) -> Result<Self> {
        Ok(Self { field, control, divisor: field.divisor(f, control)?, degree: field.length(f) - 1 })
    }

    pub(crate) fn mul(&self, f: &[F::Word], g: &[F::Word]) -> Result<Dense<F>> {
        self.field.mul_mod(f, g, &self.divisor, self.control)
    }

    pub(crate) fn pow(&self, f: &[F::Word], exponent: &BigUint) -> Result<Dense<F>> {
        self.field.pow_mod(f, exponent, &self.divisor, self.control)
    }

    /// The threads for a task of so many `products`.
    pub(super) fn workers_for(&self, products: usize) -> Workers<'a> {
        self.control.workers(self.field.product_cost(self.degree) * products as f64)
    }

    /// The threads for a task of √degree products, which is the size of most here.
    pub(super) fn workers(&self) -> Workers<'a> {
        self.workers_for(self.degree.isqrt())
    }

    /// The first `count` powers of `g`, which must be reduced.
    pub(crate) fn powers(&self, g: &[F::Word], count: usize) -> Result<Vec<Dense<F>>> {
        let mut powers = vec![self.field.monomial(0), g.to_vec()];
        while powers.len() < count {
            let (known, wanted) = (powers.len() - 1, (powers.len() - 1).min(count - powers.len()));
            // Half of them are squares, which cost less.
            let next = |k: usize| self.mul(&powers[(known + k).div_ceil(2)], &powers[(known + k + 1).div_ceil(2)]);
            powers.extend(self.workers_for(wanted).map(wanted, next)?);
        }
        powers.truncate(count);
        Ok(powers)
    }
}

/// The powers of a polynomial g that substitution takes.
///
/// For a block of b coefficients, h(g) = Σ hⱼ(g)·g^(bj), where each hⱼ(g) is a combination of the baby steps.
#[derive(Debug)]
pub struct Powers<W> {
    /// gⁱ for i below b.
    pub babies: Vec<Vec<W>>,
    /// g^(bj) for each block j.
    pub giants: Vec<Vec<W>>,
}

/// The map h ↦ h(g).
pub(super) struct Composition<F: Polynomials + ?Sized>(F::Substitution);

impl<F: Polynomials + ?Sized> Composition<F> {
    /// Balances the products that build the tables against those of so many `uses`. `g` must be reduced.
    pub(super) fn new(ring: &Quotient<F>, g: &[F::Word], uses: usize) -> Result<Self> {
        let block = cost::baby_steps(ring.degree, uses, ring.field.coefficient_bytes());
        let mut babies = ring.powers(g, block + 1)?;
        let giants = ring.powers(&babies.swap_remove(block), ring.degree.div_ceil(block))?;
        ring.field.substitution(Powers { babies, giants }, &ring.divisor, ring.workers()).map(Self)
    }

    pub(super) fn apply(&self, ring: &Quotient<F>, h: &[F::Word]) -> Result<Dense<F>> {
        ring.field.substitute(h, &self.0, &ring.divisor, ring.workers())
    }
}

/// The map h ↦ h^q = h(x^q), for the order q of the field: a power for a small q, and else a substitution.
pub(super) struct Frobenius<'a, F: Polynomials + ?Sized> {
    ring: &'a Quotient<'a, F>,
    order: BigUint,
    uses: usize,
    image_of_x: Option<Dense<F>>,
    substitution: Option<Composition<F>>,
}

impl<'a, F: Polynomials + ?Sized> Frobenius<'a, F> {
    /// For about so many `uses`, on a polynomial of degree at least 2.
    pub(super) fn new(ring: &'a Quotient<'a, F>, uses: usize) -> Self {
        Self { ring, order: ring.field.order(), uses, image_of_x: None, substitution: None }
    }

    /// The products in one power, and in one substitution.
    fn products(&self) -> [usize; 2] {
        [
            (self.order.bits() + self.order.count_ones() - 2) as usize,
            cost::substitution_products(self.ring.degree, self.uses),
        ]
    }

    pub(super) fn apply(&mut self, h: &[F::Word]) -> Result<Dense<F>> {
        let ring = self.ring;
        if let Some(substitution) = &self.substitution {
            return substitution.apply(ring, h);
        }
        let (x, [by_power, by_substitution]) = (ring.field.monomial(1), self.products());
        if h != x && by_power <= by_substitution {
            return ring.pow(h, &self.order);
        }
        let image_of_x = self.image_of_x.take().map_or_else(|| ring.pow(&x, &self.order), Ok)?;
        if h == x {
            return Ok(self.image_of_x.insert(image_of_x).clone());
        }
        self.substitution.insert(Composition::new(ring, &image_of_x, self.uses)?).apply(ring, h)
    }

    /// The sum of the first `count` conjugates of `h`. Many of them are doubled by substitution (von zur Gathen and
    /// Shoup, "Computing Frobenius maps and factoring polynomials", 1992, algorithm 5.2).
    pub(super) fn trace(&mut self, h: &[F::Word], count: usize) -> Result<Dense<F>> {
        let (ring, field, mut trace) = (self.ring, self.ring.field, h.to_vec());
        let doubling = 2 * count.ilog2() as usize * cost::substitution_products(ring.degree, 2);
        if (count - 1) * self.products().into_iter().fold(usize::MAX, usize::min) <= doubling {
            return (1..count).try_fold(trace, |trace, _| Ok(field.sum(h, &self.apply(&trace)?)));
        }
        self.uses = 2 * count.ilog2() as usize;
        let mut leap = self.apply(&field.monomial(1))?;
        for bit in (0..count.ilog2()).rev() {
            let by_leap = Composition::new(ring, &leap, 2)?;
            (trace, leap) = (field.sum(&trace, &by_leap.apply(ring, &trace)?), by_leap.apply(ring, &leap)?);
            if count >> bit & 1 == 1 {
                (trace, leap) = (field.sum(h, &self.apply(&trace)?), self.apply(&leap)?);
            }
        }
        Ok(trace)
    }
}
