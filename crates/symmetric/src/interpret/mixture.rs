//! Sums of terms from several bases, kept apart until a product or the answer needs them in one.

use girard_ring::{Error, Result, Ring};
use itertools::Itertools;

use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::change::lacks_quotient;
use crate::products::{Context, Written};
use crate::terms::{Terms, normalize};

/// A sum of so few power sums multiplies Schur functions term by term, without being converted.
const FEW_TERMS: usize = 8;

/// A constant plus at most one sum for each basis.
#[derive(Clone)]
pub(super) struct Mixture<E> {
    pub(super) constant: E,
    /// None is empty, and none has a constant term.
    pub(super) parts: Vec<Written<E>>,
}

impl<E: Clone> Mixture<E> {
    pub(super) fn constant(constant: E) -> Self {
        Self { constant, parts: Vec::new() }
    }
}

/// The arithmetic of mixtures.
pub(super) struct Mixer<'a, R> {
    pub(super) context: Context<'a, R>,
    /// The basis that results are likely to be needed in.
    pub(super) wanted: BasisKind,
}

impl<R: Ring> Mixer<'_, R> {
    pub(super) fn mixture(&self, f: Written<R::Element>) -> Mixture<R::Element> {
        let (basis, mut terms) = (f.basis, self.context.restrict(f).terms);
        let constant =
            terms.pop_if(|(index, _)| index.is_empty()).map_or_else(|| self.context.ring.zero(), |term| term.1);
        Mixture { constant, parts: if terms.is_empty() { Vec::new() } else { vec![Written::new(basis, terms)] } }
    }

    /// The sums that make up `f`, its constant among them.
    pub(super) fn summands(&self, f: Mixture<R::Element>) -> Vec<Written<R::Element>> {
        let Mixture { constant, mut parts } = f;
        if !self.context.ring.is_zero(&constant) {
            if parts.is_empty() {
                parts.push(Written::new(Schur, Terms::new()));
            }
            parts[0].terms.push((Partition::empty(), constant));
        }
        parts
    }

    /// The sum, with one sort for each basis however many the `summands` are.
    pub(super) fn sum(&self, summands: impl IntoIterator<Item = Mixture<R::Element>>) -> Mixture<R::Element> {
        let ring = self.context.ring;
        let mut sum = Mixture::constant(ring.zero());
        for Mixture { constant, parts } in summands {
            ring.add_assign(&mut sum.constant, &constant);
            for part in parts {
                match sum.parts.iter_mut().find(|known| known.basis == part.basis) {
                    Some(known) => known.terms.extend(part.terms),
                    None => sum.parts.push(part),
                }
            }
        }
        for part in &mut sum.parts {
            part.terms = normalize(ring, std::mem::take(&mut part.terms));
        }
        sum.parts.retain(|part| !part.terms.is_empty());
        sum
    }

    /// The mixture with the `image` of each coefficient.
    pub(super) fn map<E: Clone>(
        &self,
        f: &Mixture<E>,
        image: impl Fn(&E) -> Result<R::Element>,
    ) -> Result<Mixture<R::Element>> {
        let mut mapped = Mixture::constant(image(&f.constant)?);
        for part in &f.parts {
            let terms: Terms<_> =
                part.terms.iter().map(|(index, c)| image(c).map(|c| (index.clone(), c))).try_collect()?;
            mapped.parts.extend(self.mixture(Written::new(part.basis, terms)).parts);
        }
        Ok(mapped)
    }

    pub(super) fn neg(&self, f: &Mixture<R::Element>) -> Result<Mixture<R::Element>> {
        self.map(f, |coefficient| Ok(self.context.ring.neg(coefficient)))
    }

    pub(super) fn mul(&self, f: Mixture<R::Element>, g: Mixture<R::Element>) -> Result<Mixture<R::Element>> {
        let (f, g) = if f.parts.is_empty() { (g, f) } else { (f, g) };
        if g.parts.is_empty() {
            return self.map(&f, |coefficient| self.context.ring.checked_mul(coefficient, &g.constant));
        }
        let is_in = |f: &Mixture<_>, basis| matches!(&f.parts[..], [part] if part.basis == basis);
        let (f, g) = if is_in(&f, PowerSum) { (g, f) } else { (f, g) };
        if self.wanted == Schur && is_in(&f, Schur) && is_in(&g, PowerSum) && g.parts[0].terms.len() <= FEW_TERMS {
            let product =
                self.context.multiply_by_power_sums(&self.gather(Schur, f)?.terms, &self.gather(PowerSum, g)?);
            return Ok(self.mixture(Written::new(Schur, product?)));
        }
        let [f, g] = self.in_common_basis([f, g])?;
        Ok(self.mixture(Written::new(f.basis, self.context.multiply(f.basis, &f.terms, &g.terms)?)))
    }

    pub(super) fn pow(&self, f: Mixture<R::Element>, exponent: u64) -> Result<Mixture<R::Element>> {
        match exponent {
            0 => Ok(Mixture::constant(self.context.ring.one())),
            1 => Ok(f),
            _ if f.parts.is_empty() => self.context.ring.checked_pow(&f.constant, exponent).map(Mixture::constant),
            _ => {
                let [f] = self.in_common_basis([f])?;
                Ok(self.mixture(Written::new(f.basis, self.context.power(&f, exponent)?)))
            }
        }
    }

    pub(super) fn div(&self, f: Mixture<R::Element>, divisor: &R::Element) -> Result<Mixture<R::Element>> {
        let divide = |f: &Mixture<_>| self.map(f, |coefficient| self.context.ring.try_divide(coefficient, divisor));
        match divide(&f) {
            // A function such as p[1,1] - p[2] is divisible although its spelling is not.
            Err(Error::NoInverse { .. }) if !f.parts.is_empty() => {
                let basis = if self.wanted == PowerSum { Elementary } else { self.wanted };
                divide(&self.mixture(Written::new(basis, self.normal_form(basis, f)?)))
            }
            quotient => quotient,
        }
    }

    /// The one spelling of `f` in `basis`.
    pub(super) fn normal_form(&self, basis: BasisKind, f: Mixture<R::Element>) -> Result<Terms<R::Element>> {
        let convert = |f: Written<_>| self.context.normal_form(basis, f);
        if basis != PowerSum || f.parts.len() < 2 {
            return convert(self.gather(basis, f)?);
        }
        match self.gather(basis, f.clone()).and_then(convert) {
            // The denominators of the parts may cancel, as in e[2] + h[2].
            Err(error) if lacks_quotient(&error) => convert(self.gather(Elementary, f)?),
            outcome => outcome,
        }
    }

    /// `f` in `basis`, with its terms in that basis left as they are spelled.
    pub(super) fn gather(&self, basis: BasisKind, f: Mixture<R::Element>) -> Result<Written<R::Element>> {
        let mut sum = Terms::new();
        for part in self.summands(f) {
            let terms = if part.basis == basis { part.terms } else { self.context.normal_form(basis, part)? };
            sum = if sum.is_empty() { terms } else { crate::terms::combine(self.context.ring, &sum, &terms, false) };
        }
        Ok(Written::new(basis, sum))
    }

    /// The `factors` of a product, all in the basis where it is cheapest.
    fn in_common_basis<const N: usize>(&self, factors: [Mixture<R::Element>; N]) -> Result<[Written<R::Element>; N]> {
        let gather = |basis, factors: [_; N]| -> Result<_> {
            let mut gathered = std::array::from_fn(|_| Written::new(basis, Terms::new()));
            for (place, factor) in gathered.iter_mut().zip(factors) {
                *place = self.gather(basis, factor)?;
            }
            Ok(gathered)
        };
        let parts = factors.iter().flat_map(|factor| &factor.parts).collect_vec();
        let (basis, fallback) = (self.working_basis(&parts, self.wanted), self.working_basis(&parts, Schur));
        if basis != PowerSum || fallback == PowerSum {
            return gather(basis, factors);
        }
        match gather(basis, factors.clone()) {
            Err(error) if lacks_quotient(&error) => gather(fallback, factors),
            outcome => outcome,
        }
    }

    /// The basis for a product of `parts` that is then `wanted` in another.
    ///
    /// Products in e, h and p cost nothing, and factors are cheaper to convert than their product.
    fn working_basis(&self, parts: &[&Written<R::Element>], wanted: BasisKind) -> BasisKind {
        // Sums of h or p with parts above the number of variables would grow without their relations.
        let swells = |part: &&Written<_>| {
            part.terms.len() > 1
                && part.terms.iter().any(|(index, _)| !part.basis.is_reduced(index, self.context.variables))
        };
        match parts.iter().map(|part| part.basis).all_equal_value() {
            Ok(_) if parts.iter().any(swells) => Elementary,
            Ok(basis) if basis.is_multiplicative() || !wanted.is_multiplicative() => basis,
            _ if wanted == Monomial && parts.iter().all(|part| matches!(part.basis, Schur | Complete | Elementary)) => {
                Schur
            }
            _ => wanted,
        }
    }
}
