//! A root of a monic polynomial of degree k, adjoined to any field. An element is its k coordinates.
//!
//! Long products go to the base by Kronecker's substitution x = t^(2k − 1).

use std::ops::Range;
use std::sync::Arc;

use girard_ring::{Control, PrimeField, Result};
use num_traits::ToPrimitive;

use super::binary::Binary;
use super::zech::Zech;
use super::{Field, Scratch, meeting};
use crate::bits::HasCarryless;
use crate::cost::{self, Costs};
use crate::dense::{Barrett, Plan, Shape, Spectrum};
use crate::{Pace, unstopped};

/// The `base` with a root of the monic `relation`, of positive degree, in the form that is fastest.
pub fn extension(base: Arc<dyn Field>, relation: Vec<u64>) -> Arc<dyn Field> {
    let degree = base.len(&relation) - 1;
    if degree > 1 && base.word().is_some_and(|p| p.get() == 2) {
        return Arc::new(Binary::new(relation, HasCarryless::detect()));
    }
    let is_small = |radix: &u64| radix.checked_pow(degree as u32).is_some_and(|order| order <= cost::TABLED_ORDER);
    match base.order().to_u64().filter(|radix| degree > 1 && base.width() == 1 && is_small(radix)) {
        Some(radix) if unstopped(|control| Ok(base.is_field(control)? && base.is_irreducible(&relation, control)?)) => {
            Arc::new(Zech::new(Extension::new(base, relation), radix))
        }
        _ => Arc::new(Extension::new(base, relation)),
    }
}

impl dyn Field + '_ {
    /// Whether the modulus is prime, as [`PrimeField`] tests it, and each relation is irreducible.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn is_field(&self, control: &Control) -> Result<bool> {
        let Some((base, relation)) = self.base() else { return Ok(PrimeField::new(self.modulus()).is_ok()) };
        Ok(base.is_field(control)? && base.is_irreducible(relation, control)?)
    }
}

/// An extension whose elements are their coordinates.
#[derive(Debug)]
pub struct Extension {
    pub(super) base: Arc<dyn Field>,
    relation: Vec<u64>,
    degree: usize,
    width: usize,
    /// The k-th power of the root, without zeros at the top.
    tail: Vec<u64>,
    /// If the tail is too long for long division.
    barrett: Option<Barrett>,
    /// Whether a product of two elements goes by transforms.
    is_long: bool,
    costs: Costs,
}

impl Extension {
    /// The `base` with a root of the monic `relation`, of positive degree.
    pub fn new(base: Arc<dyn Field>, relation: Vec<u64>) -> Self {
        let (degree, width) = (base.len(&relation) - 1, relation.len() - base.width());
        let tail = base.trim(base.negation(&relation[..width]));
        let is_long = base.len(&tail) >= base.costs().newton_length();
        let barrett = is_long.then(|| unstopped(|control| Barrett::new(&*base, &relation, control)));
        Self {
            is_long: degree >= base.costs().transform_length(),
            costs: cost::extension(base.costs(), degree, base.len(&tail)),
            base,
            relation,
            degree,
            width,
            tail,
            barrett,
        }
    }

    fn stride(&self) -> usize {
        2 * self.degree - 1
    }

    /// Leaves the remainder of a `product` in its first coordinates.
    #[inline]
    fn reduce(&self, product: &mut [u64]) {
        match &self.barrett {
            None => self.base.divide(product, &self.tail, self.degree, None),
            Some(barrett) => unstopped(|control| barrett.divide(&*self.base, product, control)),
        }
    }
}

impl Field for Extension {
    fn width(&self) -> usize {
        self.width
    }

    fn base(&self) -> Option<(&dyn Field, &[u64])> {
        Some((&*self.base, &self.relation))
    }

    fn costs(&self) -> Costs {
        self.costs
    }

    fn add_to(&self, f: &mut [u64], g: &[u64]) {
        self.base.add_to(f, g);
    }

    fn subtract_from(&self, f: &mut [u64], g: &[u64]) {
        self.base.subtract_from(f, g);
    }

    fn invert(&self, a: &[u64]) -> Option<Vec<u64>> {
        let [gcd, mut inverse, _] = self.base.extended_gcd(a, &self.relation, &Control::unlimited()).ok()?;
        inverse.resize(self.width, 0);
        (self.base.len(&gcd) == 1).then_some(inverse)
    }

    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
        let (base, width) = (&*self.base, self.width);
        let mut product = Scratch::from_elem(0, 2 * width - base.width());
        for (k, sum) in (start..).zip(sum.chunks_exact_mut(width)) {
            let (f, g) = meeting(f, g, k, width);
            if f.is_empty() {
                continue;
            }
            product[..width].copy_from_slice(sum);
            product[width..].fill(0);
            if self.is_long {
                let pairs: Vec<_> = f.chunks_exact(width).zip(g.rchunks_exact(width)).map(<[_; 2]>::from).collect();
                base.add_to(&mut product, &unstopped(|control| base.sum_of_products(&pairs, control)));
            } else {
                base.add_products(&mut product, f, g, self.degree);
            }
            self.reduce(&mut product);
            sum.copy_from_slice(&product[..width]);
        }
    }

    fn plan(&self, shape: Shape, control: &Control) -> Result<Plan> {
        let (len, terms) = (shape.len.saturating_mul(self.stride()), shape.terms.saturating_mul(self.degree));
        self.base.plan(Shape { len, terms }, control)
    }

    fn forward(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum> {
        let slot = self.stride() * self.base.width();
        let mut packed = vec![0; f.len() / self.width * slot];
        packed
            .chunks_exact_mut(slot)
            .zip(f.chunks_exact(self.width))
            .for_each(|(slot, a)| slot[..a.len()].copy_from_slice(a));
        self.base.forward(plan, &packed, control)
    }

    fn backward(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>> {
        let (stride, mut pace) = (self.stride(), Pace::new(control));
        let mut packed = self.base.backward(plan, pairs, range.start * stride..range.end * stride, control)?;
        let mut product = Vec::with_capacity(range.len() * self.width);
        for slot in packed.chunks_exact_mut(stride * self.base.width()) {
            pace.advance(self.costs.reduction as u64)?;
            self.reduce(slot);
            product.extend_from_slice(&slot[..self.width]);
        }
        Ok(product)
    }
}
