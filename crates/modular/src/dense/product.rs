//! Products, and sums of products whose factors are transformed once for many uses.

use std::ops::Range;

use girard_ring::{BigInt, Control, Result, Workers};

use crate::bits;
use crate::convolution::{Convolution, Multipliers, Values};
use crate::field::Field;

/// The steps of schoolbook work between two looks at the control.
pub(super) const UNCHECKED_STEPS: f64 = 1e7;

/// The size of some products.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The coefficients of a result.
    pub(crate) len: usize,
    /// The products of elements that are summed in one of them.
    pub(crate) terms: usize,
}

/// A way to products of one [`Shape`].
#[derive(Clone, Debug)]
pub enum Plan {
    /// Term by term.
    Schoolbook,
    /// As polynomials over GF(2).
    Carryless,
    /// By transforms, with the images in the prime field of their weights.
    Transform(Convolution, Vec<u64>),
}

/// A polynomial in the form that a [`Plan`] multiplies.
#[derive(Clone, Debug)]
pub enum Spectrum {
    /// Its coefficients, perhaps packed.
    Words(Vec<u64>),
    /// Its transforms.
    Values(Values),
}

impl Spectrum {
    fn words(&self) -> &[u64] {
        if let Self::Words(words) = self { words } else { unreachable!("a factor of another plan") }
    }

    fn values(&self) -> &Values {
        if let Self::Values(values) = self { values } else { unreachable!("a factor of another plan") }
    }
}

impl Plan {
    /// For residues of so many `bits`.
    pub(crate) fn transform(
        shape: Shape,
        bits: usize,
        image: &dyn Fn(&BigInt) -> Vec<u64>,
        control: &Control,
    ) -> Result<Self> {
        let convolution = Convolution::new(shape.len, shape.terms, bits, control)?;
        let weights = convolution.weights().iter().flat_map(image).collect();
        Ok(Self::Transform(convolution, weights))
    }

    pub(crate) fn values(&self, f: &[u64], control: &Control) -> Result<Spectrum> {
        let Self::Transform(convolution, _) = self else { unreachable!("a plan of another field") };
        convolution.forward(f, control).map(Spectrum::Values)
    }

    pub(crate) fn multipliers(
        &self,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<(Multipliers, &[u64])> {
        let Self::Transform(convolution, weights) = self else { unreachable!("a plan of another field") };
        let pairs: Vec<_> = pairs.iter().map(|pair| pair.map(Spectrum::values)).collect();
        Ok((convolution.backward(&pairs, range, control)?, weights))
    }

    pub(crate) fn carryless_sum(pairs: &[[&Spectrum; 2]], control: &Control) -> Result<Vec<u64>> {
        pairs.iter().try_fold(Vec::new(), |sum, [f, g]| Ok(bits::sum(&sum, &bits::mul(f.words(), g.words(), control)?)))
    }
}

impl dyn Field + '_ {
    /// The cheaper way to sums of `count` products, whose factors have at most these lengths.
    pub(crate) fn plan_for(&self, lengths: [usize; 2], count: usize, control: &Control) -> Result<Plan> {
        let [left, right] = lengths;
        if self.costs().favours_schoolbook(left as f64 * right as f64, left + right) {
            return Ok(Plan::Schoolbook);
        }
        self.plan(Shape { len: left + right - 1, terms: count.saturating_mul(left.min(right)) }, control)
    }

    pub(crate) fn spectrum(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum> {
        if let Plan::Schoolbook = plan { Ok(Spectrum::Words(f.to_vec())) } else { self.forward(plan, f, control) }
    }

    /// The coefficients in `range` of the sum of the products of the `pairs`. The range must lie within the plan's.
    pub(crate) fn coefficients(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>> {
        let Plan::Schoolbook = plan else { return self.backward(plan, pairs, range, control) };
        let mut sum = vec![0; range.len() * self.width()];
        pairs
            .iter()
            .try_for_each(|[f, g]| self.add_schoolbook(&mut sum, f.words(), g.words(), range.start, control))?;
        Ok(sum)
    }

    fn add_schoolbook(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize, control: &Control) -> Result<()> {
        let run = (UNCHECKED_STEPS / self.costs().dot(self.len(f).min(self.len(g)))) as usize + 1;
        for (k, sum) in sum.chunks_mut(run.saturating_mul(self.width())).enumerate() {
            if k > 0 {
                control.check()?;
            }
            self.convolve(sum, f, g, start + k * run);
        }
        Ok(())
    }

    /// The coefficients in `range` of the product, zero or not.
    pub fn mul_range(&self, f: &[u64], g: &[u64], range: Range<usize>, control: &Control) -> Result<Vec<u64>> {
        let (f, g, size) = (self.low(f, range.end), self.low(g, range.end), range.len() * self.width());
        let (left, right) = (self.len(f), self.len(g));
        let end = range.end.min((left + right).saturating_sub(1));
        let pairs = left.min(right) as f64 * left.max(right).min(end.saturating_sub(range.start)) as f64;
        if self.costs().favours_schoolbook(pairs, left + right) {
            let mut product = vec![0; size];
            return self.add_schoolbook(&mut product, f, g, range.start, control).map(|()| product);
        }
        let plan = self.plan(Shape { len: left + right - 1, terms: left.min(right) }, control)?;
        let first = self.forward(&plan, f, control)?;
        let second = (!std::ptr::eq(f, g)).then(|| self.forward(&plan, g, control)).transpose()?;
        let mut product =
            self.backward(&plan, &[[&first, second.as_ref().unwrap_or(&first)]], range.start..end, control)?;
        product.resize(size, 0);
        Ok(product)
    }

    /// The product.
    pub fn multiply(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        Ok(self.trim(self.mul_range(f, g, 0..(self.len(f) + self.len(g)).saturating_sub(1), control)?))
    }

    /// The sum of the products of the `pairs`.
    pub fn sum_of_products(&self, pairs: &[[&[u64]; 2]], control: &Control) -> Result<Vec<u64>> {
        let [left, right] =
            [0, 1].map(|side| pairs.iter().map(|pair| self.len(self.significant(pair[side]))).fold(1, usize::max));
        let (plan, mut spectra) = (self.plan_for([left, right], pairs.len(), control)?, Vec::new());
        for f in pairs.as_flattened() {
            spectra.push(self.spectrum(&plan, self.significant(f), control)?);
        }
        let pairs: Vec<_> = spectra.as_chunks().0.iter().map(<[_; 2]>::each_ref).collect();
        Ok(self.trim(self.coefficients(&plan, &pairs, 0..left + right - 1, control)?))
    }

    /// The product of a list, up a balanced tree.
    pub fn product(&self, factors: &[&[u64]], workers: Workers) -> Result<Vec<u64>> {
        let (left, right) = match factors {
            [] => return Ok(self.trim(self.one())),
            [f] => return Ok(self.significant(f).to_vec()),
            [f, g] => return self.multiply(f, g, workers.control()),
            _ => factors.split_at(factors.len() / 2),
        };
        let inner = workers.control().workers(self.costs().tree(factors.len() * (self.len(factors[0]).max(2) - 1)));
        let inner = if inner.threads() < workers.threads() { inner } else { workers };
        let (left, right) = inner.join(|| self.product(left, inner), || self.product(right, inner));
        self.multiply(&left?, &right?, workers.control())
    }
}
