//! Substitution modulo a polynomial (Brent and Kung, "Fast algorithms for manipulating formal power series", 1978),
//! and the Frobenius map as one.

use girard_ring::{BigUint, Control, Result, Workers};

use super::{Dense, Polynomials, variable};
use crate::cost;

/// The polynomials modulo a monic one of positive degree.
pub(super) struct Quotient<'a, F: Polynomials> {
    pub(super) field: &'a F,
    pub(super) control: &'a Control,
    divisor: F::Divisor,
    degree: usize,
}

impl<'a, F: Polynomials> Quotient<'a, F> {
    pub(super) fn new(field: &'a F, f: &[F::Coefficient], control: &'a Control) -> Result<Self> {
        Ok(Self { field, control, divisor: field.divisor(f, control)?, degree: f.len() - 1 })
    }

    pub(super) fn mul(&self, f: &[F::Coefficient], g: &[F::Coefficient]) -> Result<Dense<F>> {
        self.field.mul_mod(f, g, &self.divisor, self.control)
    }

    pub(super) fn pow(&self, f: &[F::Coefficient], exponent: &BigUint) -> Result<Dense<F>> {
        self.field.pow_mod(f, exponent, &self.divisor, self.control)
    }

    /// The threads for a task of √degree products, which is the size of most here.
    pub(super) fn workers(&self) -> Workers<'a> {
        self.control.workers(self.field.product_cost(self.degree) * self.degree.isqrt() as f64)
    }
}

/// The map h ↦ h(g).
///
/// A block of coefficients of h is a combination of the first powers of g, and Horner's rule joins the blocks.
pub(super) struct Composition<'a, F: Polynomials> {
    ring: &'a Quotient<'a, F>,
    block: usize,
    /// Row k holds the coefficient of xᵏ in each power of g below the `block`-th.
    table: Vec<F::Coefficient>,
    /// The `block`-th power.
    stride: Dense<F>,
}

impl<'a, F: Polynomials> Composition<'a, F> {
    /// Balances the products that build the table against those of so many `uses`. `g` must be reduced.
    pub(super) fn new(ring: &'a Quotient<'a, F>, g: &[F::Coefficient], uses: usize) -> Result<Self> {
        let (degree, zero) = (ring.degree, ring.field.natural(0));
        let block = degree.saturating_mul(uses).isqrt().min(cost::TABLE_ENTRIES / degree).clamp(1, degree);
        let mut powers = vec![vec![ring.field.natural(1)], g.to_vec()];
        while powers.len() <= block {
            let known = powers.len() - 1;
            let next = ring.workers().map(known.min(block - known), |k| ring.mul(&powers[k + 1], &powers[known]))?;
            powers.extend(next);
        }
        let (stride, mut table) = (powers.swap_remove(block), Vec::with_capacity(degree * block));
        for k in 0..degree {
            table.extend(powers.iter().map(|power| power.get(k).unwrap_or(&zero).clone()));
        }
        Ok(Self { ring, block, table, stride })
    }

    pub(super) fn apply(&self, h: &[F::Coefficient]) -> Result<Dense<F>> {
        let (ring, parts) = (self.ring, h.chunks(self.block).rev().collect::<Vec<_>>());
        let value = |k: usize| Ok(self.table.chunks(self.block).map(|row| ring.field.dot(row, parts[k])).collect());
        let horner = |higher: Dense<F>, lower: Dense<F>| Ok(ring.field.sum(&ring.mul(&higher, &self.stride)?, &lower));
        ring.workers().map(parts.len(), value)?.into_iter().try_fold(Vec::new(), horner)
    }
}

/// The map h ↦ h^q = h(x^q), for the order q of the field: a power for a small q, and else a substitution.
pub(super) struct Frobenius<'a, F: Polynomials> {
    ring: &'a Quotient<'a, F>,
    order: BigUint,
    uses: usize,
    image_of_x: Option<Dense<F>>,
    substitution: Option<Composition<'a, F>>,
}

impl<'a, F: Polynomials> Frobenius<'a, F> {
    /// For about so many `uses`.
    pub(super) fn new(ring: &'a Quotient<'a, F>, uses: usize) -> Self {
        Self { ring, order: ring.field.order(), uses, image_of_x: None, substitution: None }
    }

    pub(super) fn apply(&mut self, h: &[F::Coefficient]) -> Result<Dense<F>> {
        let ring = self.ring;
        if let Some(substitution) = &self.substitution {
            return substitution.apply(h);
        }
        let (x, power_products) = (variable(ring.field), self.order.bits() + self.order.count_ones() - 2);
        if h != x && power_products <= cost::substitution_products(ring.degree + 1, self.uses) as u64 {
            return ring.pow(h, &self.order);
        }
        let image_of_x = self.image_of_x.take().map_or_else(|| ring.pow(&x, &self.order), Ok)?;
        if h == x {
            return Ok(self.image_of_x.insert(image_of_x).clone());
        }
        self.substitution.insert(Composition::new(ring, &image_of_x, self.uses)?).apply(h)
    }
}
