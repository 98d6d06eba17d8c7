//! The inner function g of a plethysm, in the form where products by p_k[g] are cheapest.

use girard_ring::{Control, Quantity, Result, Ring};

use super::ribbons::Ribbons;
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::cost::{RIBBON_TERM, STRIP, admit_terms, horizontal_strips, ln_factorial, partitions, partitions_in_box};
use crate::products::context::{Context, Written, checked_part, columns, rows};
use crate::products::schur::conjugate;
use crate::terms::Terms;
use crate::{Partition, kernel};

/// A sum of monomial functions with no more terms than this is sparse at any degree.
const FEW_MONOMIALS: usize = 3;

/// Above this degree, a sum of monomial functions is likely to be far longer in the Schur basis.
const LOW_DEGREE: u64 = 12;

/// A degree k, and the normal sum that is to be multiplied by p_k\[g\].
pub(super) type Cofactor<A> = (u32, Terms<<A as Ring>::Element>);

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

    /// The sum of the f_k · p_k\[g\] for these k and f_k, where p_0 stands for 1. It is not in normal form.
    pub(super) fn sum_of_products(&self, mut cofactors: Vec<Cofactor<A>>) -> Result<Terms<A::Element>> {
        let mut sum = match &self.generators {
            Some(generators) => self.by_ribbons(generators, cofactors.extract_if(.., |(k, _)| *k > 1).collect())?,
            None => Terms::new(),
        };
        let terms: usize = cofactors.iter().map(|(_, f)| f.len()).sum();
        let workers = self.context.control.workers(RIBBON_TERM * terms as f64);
        for mut product in workers.map(cofactors.len(), |i| self.times_stretched(&cofactors[i]))? {
            sum.append(&mut product);
        }
        Ok(sum)
    }

    /// f · p_k\[g\], where p_k multiplies the parts of g by k. In the Schur basis, that holds for k = 1 alone.
    fn times_stretched(&self, (k, f): &Cofactor<A>) -> Result<Terms<A::Element>> {
        if *k == 0 {
            return Ok(f.clone());
        }
        let mut g = self.g.terms.clone();
        for (index, _) in &mut g {
            *index = stretched(index, *k)?;
        }
        self.context.multiply(self.basis(), f, &g)
    }

    /// The sum of the f_k · p_k\[g\], from g in the basis h, or in the basis e by way of ω.
    fn by_ribbons(&self, g: &Written<A::Element>, cofactors: Vec<Cofactor<A>>) -> Result<Terms<A::Element>> {
        let (ring, dual, bound) = (self.context.ring, g.basis == Elementary, self.context.max_rows());
        let turned = |f: Terms<_>| if dual { conjugate(ring, &f) } else { f };
        for (k, f) in &cofactors {
            let side = u64::from(columns(f)).max(rows(f) as u64);
            checked_part(g.degree().saturating_mul((*k).into()).saturating_add(side))?;
        }
        let (max_rows, max_columns) =
            if dual { (usize::MAX, bound.try_into().unwrap_or(u32::MAX)) } else { (bound, u32::MAX) };
        let degrees = cofactors.iter().map(|(k, f)| (*k, f.len())).collect();
        let f: Terms<_> = cofactors.into_iter().flat_map(|(_, f)| turned(f)).collect();
        let ribbons = Ribbons { degrees, dual, max_rows, max_columns };
        kernel::apply(&ribbons, ring, &[&f, &g.terms], self.context.control).map(turned)
    }

    /// Refuses an outer function `f` whose plethysm is out of reach.
    pub(super) fn admit(&self, f: &Written<()>) -> Result<()> {
        admit(f, &self.g.support(), self.context.max_rows(), self.context.control)
    }
}

/// With each part multiplied by `k`.
fn stretched(index: &Partition, k: u32) -> Result<Partition> {
    let parts = index.parts().iter().map(|&part| checked_part(u64::from(part) * u64::from(k)));
    Ok(Partition::from_decreasing(parts.collect::<Result<_>>()?))
}

fn admit(f: &Written<()>, g: &Written<()>, max_rows: usize, control: &Control) -> Result<()> {
    let times = |size: u64| size.saturating_mul(f.degree());
    let (weight, width) = (times(g.degree()), times(columns(&g.terms).into()));
    // The most p_k[g] that are multiplied together.
    let factors = if matches!(f.basis, Monomial | PowerSum) { rows(&f.terms) as u64 } else { f.degree() };
    let parts = if g.basis == Schur { f.degree() } else { factors }.saturating_mul(rows(&g.terms) as u64);
    let height = if g.basis == PowerSum { parts } else { parts.min(max_rows as u64) };
    let sparse = match g.basis {
        // With one or two factors the box is a poor guide, and the products answer for themselves.
        Schur if factors <= 2 || g.degree() <= 1 => height as f64,
        Schur => (height as f64 + 1.0).powf(g.degree() as f64 * factors as f64),
        Monomial if parts > factors => (g.terms.len() as f64).powf(factors as f64) * ln_factorial(parts as f64).exp(),
        _ => (g.terms.len() as f64).powf(factors as f64) * partitions(factors, height),
    };
    let terms = sparse.min(partitions_in_box(weight, width, height));
    admit_terms(control, terms, height)?;
    let strips = horizontal_strips(g.degree().try_into().unwrap_or(u32::MAX), weight, width, height);
    control.admit(Quantity::Steps, terms * strips.min(terms) * STRIP)?;
    if g.basis == Schur && factors > 1 {
        g.terms.iter().try_for_each(|(shape, ())| admit_terms(control, fewest_terms_of_square(shape, max_rows), 0))?;
    }
    Ok(())
}

/// A low estimate of the terms in the symmetric or exterior square of s_`shape`. Up to half of the cells by which a
/// row exceeds the next can move down in each copy, and each square has about half of those terms.
fn fewest_terms_of_square(shape: &Partition, max_rows: usize) -> f64 {
    let rows = shape.padded(max_rows.min(shape.len() + 1).max(shape.len()));
    rows.windows(2).map(|pair| f64::from((pair[0] - pair[1]) / 2 + 1)).product::<f64>() / 2.0
}
