//! The inner function g of a plethysm, in the form where products by p_k[g] are cheapest.

use girard_ring::{Quantity, Result, Ring};

use super::ribbons::Ribbons;
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::kernel::estimate::{admit_terms, horizontal_strips, ln_factorial, partitions, partitions_in_box};
use crate::products::context::{Context, Written, checked_part, columns, rows};
use crate::products::schur::conjugate;
use crate::terms::{Term, Terms};
use crate::{Partition, kernel};

/// A sum of monomial functions with no more terms than this is sparse at any degree.
const FEW_MONOMIALS: usize = 3;

/// Above this degree, a sum of monomial functions is likely to be far longer in the Schur basis.
const LOW_DEGREE: u64 = 12;

/// Multiplies sums in one basis by the p_k\[g\].
pub(super) struct Inner<'a, A: Ring> {
    pub(super) context: &'a Context<'a, A>,
    /// In the basis m or p, where p_k multiplies the parts by k, or else in the Schur basis.
    g: Written<A::Element>,
    /// With the Schur basis, g in the basis h or e as well.
    generators: Option<Written<A::Element>>,
}

impl<'a, A: Ring> Inner<'a, A> {
    pub(super) fn new(context: &'a Context<'a, A>, g: &Written<A::Element>, in_power_sums: bool) -> Result<Self> {
        let owned = |context: &Context<A>, basis, g: &Written<_>| -> Result<_> {
            Ok(Written::new(basis, context.terms_in(basis, g.clone())?))
        };
        if in_power_sums {
            return Ok(Self { context, g: owned(context, PowerSum, g)?, generators: None });
        }
        if matches!(g.basis, Monomial | PowerSum) {
            let g = owned(context, Monomial, g)?;
            if g.terms.len() <= FEW_MONOMIALS || g.degree() > LOW_DEGREE {
                return Ok(Self { context, g, generators: None });
            }
        }
        let (schur, stable) = (owned(context, Schur, g)?, context.in_variables(None));
        let generators = match g.basis {
            Complete | Elementary => owned(&stable, g.basis, g)?,
            _ if rows(&schur.terms) <= columns(&schur.terms) as usize => owned(&stable, Complete, &schur)?,
            _ => owned(&stable, Elementary, &schur)?,
        };
        Ok(Self { context, g: schur, generators: Some(generators) })
    }

    pub(super) fn basis(&self) -> BasisKind {
        self.g.basis
    }

    /// f · p_k\[g\], for k > 0.
    pub(super) fn times(&self, f: &[Term<A::Element>], k: u32) -> Result<Terms<A::Element>> {
        let Context { ring, control, .. } = *self.context;
        let Some(generators) = self.generators.as_ref().filter(|_| k > 1) else {
            let stretched = self.g.terms.iter().map(|(index, coefficient)| {
                let parts = index.parts().iter().map(|&part| checked_part(u64::from(part) * u64::from(k)));
                Ok((Partition::from_decreasing(parts.collect::<Result<_>>()?), coefficient.clone()))
            });
            return self.context.multiply(self.basis(), f, &stretched.collect::<Result<Vec<_>>>()?);
        };
        let growth = generators.degree().saturating_mul(k.into());
        checked_part(growth.saturating_add(u64::from(columns(f)).max(rows(f) as u64)))?;
        let max_rows = self.context.max_rows();
        if generators.basis == Complete {
            let ribbons = Ribbons { k, max_rows, max_columns: u32::MAX };
            return kernel::apply(&ribbons, ring, [f, &generators.terms], control);
        }
        // ω(p_k[e_m]) is p_k[h_m], with a sign if k is even and m is odd.
        let signed = generators.terms.iter().map(|(index, c)| {
            (index.clone(), if k.is_multiple_of(2) && index.weight() % 2 == 1 { ring.neg(c) } else { c.clone() })
        });
        let ribbons = Ribbons { k, max_rows: usize::MAX, max_columns: max_rows.try_into().unwrap_or(u32::MAX) };
        let product = kernel::apply(&ribbons, ring, [&conjugate(ring, f), &signed.collect::<Vec<_>>()], control)?;
        Ok(conjugate(ring, &product))
    }

    /// Refuses an outer function `f` whose plethysm is out of reach.
    pub(super) fn admit<E: Clone>(&self, f: &Written<E>) -> Result<()> {
        let (g, control) = (&self.g, self.context.control);
        let times = |size: u64| size.saturating_mul(f.degree());
        let (weight, width) = (times(g.degree()), times(columns(&g.terms).into()));
        // The most p_k[g] that are multiplied together.
        let factors = if matches!(f.basis, Monomial | PowerSum) { rows(&f.terms) as u64 } else { f.degree() };
        let parts = if g.basis == Schur { f.degree() } else { factors }.saturating_mul(rows(&g.terms) as u64);
        let height = if g.basis == PowerSum { parts } else { parts.min(self.context.max_rows() as u64) };
        let sparse = match g.basis {
            // With one or two factors the box is a poor guide, and the products answer for themselves.
            Schur if factors <= 2 || g.degree() <= 1 => height as f64,
            Schur => (height as f64 + 1.0).powf(g.degree() as f64 * factors as f64),
            Monomial if parts > factors => {
                (g.terms.len() as f64).powf(factors as f64) * ln_factorial(parts as f64).exp()
            }
            _ => (g.terms.len() as f64).powf(factors as f64) * partitions(factors, height),
        };
        let terms = sparse.min(partitions_in_box(weight, width, height));
        admit_terms(control, terms, height)?;
        let strips = horizontal_strips(g.degree().try_into().unwrap_or(u32::MAX), weight, width, height);
        control.admit(Quantity::Steps, terms * strips.min(terms) * 100.0)
    }
}
