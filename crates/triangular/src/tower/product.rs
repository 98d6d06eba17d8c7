//! Sums of products in a tower, each reduced once.

use girard_poly::{QuotientRing, UnivariateRing};
use girard_ring::{Control, Ring};

use super::{Level, Tower, TowerElement, trim};
use crate::cost::{self, FAST_DEGREE, KARATSUBA_DEGREE, LONGEST_SHARE, PAIRS_PER_THREAD};

/// The coordinates of two factors.
type Factors<'a, E> = (&'a [E], &'a [E]);

/// The lowest of the `levels` as a quotient ring, if that multiplies faster.
pub(super) fn fast_ground<R: Ring>(base: &R, levels: &[Level<R::Element>]) -> Option<QuotientRing<R>> {
    let least = if base.presentation().is_some_and(|numbers| numbers.relations().len() == 0) {
        FAST_DEGREE
    } else {
        KARATSUBA_DEGREE
    };
    let lowest = levels.first().filter(|level| level.degree() >= least)?;
    QuotientRing::new(&UnivariateRing::new(base.clone(), "t").polynomial(lowest.relation_over(base))).ok()
}

impl<R: Ring> Tower<R> {
    /// The sum of the products of `pairs`, on several threads if it is long. No factor is zero.
    pub(super) fn shared_sum_of_products(&self, pairs: &[Factors<R::Element>]) -> TowerElement<R::Element> {
        let sum = |pairs: &[Factors<R::Element>]| TowerElement(self.sum_of_products(self.levels(), pairs));
        if pairs.len() < 2 * PAIRS_PER_THREAD {
            return sum(pairs);
        }
        let control = Control::current();
        let workers = control.workers(steps(self.base(), pairs));
        if workers.threads() == 1 {
            return sum(pairs);
        }
        let length = pairs.len().div_ceil(workers.threads()).clamp(PAIRS_PER_THREAD, LONGEST_SHARE);
        let share = |i: usize| sum(&pairs[i * length..pairs.len().min((i + 1) * length)]);
        let mut total = self.zero();
        for part in &workers.tabulate(pairs.len().div_ceil(length), share) {
            self.add_assign(&mut total, part);
        }
        total
    }

    /// Each coefficient of the top variable is one sum of products in the tower below, which takes in what the higher
    /// coefficients reduce to. So a whole sum is reduced once, however many products it has. No factor is zero.
    fn sum_of_products(&self, levels: &[Level<R::Element>], pairs: &[Factors<R::Element>]) -> Vec<R::Element> {
        let ring = self.base();
        let mut longest = 0;
        for (a, b) in pairs {
            longest = longest.max(a.len()).max(b.len());
        }
        let Some(height) = levels.partition_point(|level| level.stride < longest).checked_sub(1) else {
            let sum = ring.dot(pairs.iter().map(|(a, b)| (&a[0], &b[0])));
            return if ring.is_zero(&sum) { vec![] } else { vec![sum] };
        };
        if let (0, Some(ground)) = (height, &self.shared.ground) {
            let mut cosets = Vec::with_capacity(pairs.len());
            for (a, b) in pairs {
                cosets.push((ground.coset(a.to_vec()), ground.coset(b.to_vec())));
            }
            return ground.dot(cosets.iter().map(|(a, b)| (a, b))).coefficients().to_vec();
        }
        let (top, lower) = (&levels[height], &levels[..height]);
        let (mut split, mut length) = (Vec::with_capacity(pairs.len()), 0);
        for (a, b) in pairs {
            let (a, b) = (blocks(ring, a, top.stride), blocks(ring, b, top.stride));
            length = length.max(a.len() + b.len() - 1);
            split.push((a, b));
        }

        let mut coefficients: Vec<Vec<R::Element>> = vec![vec![]; length];
        for k in (0..length).rev() {
            let mut column = Vec::with_capacity((pairs.len() + 1) * top.degree());
            for (a, b) in &split {
                for i in (k + 1).saturating_sub(b.len())..a.len().min(k + 1) {
                    push_nonzero(&mut column, a[i], b[k - i]);
                }
            }
            let rewritten = (k + 1).max(top.degree())..length.min(k + top.degree() + 1);
            for high in rewritten {
                push_nonzero(&mut column, &coefficients[high], &top.tail[k + top.degree() - high].0);
            }
            if !column.is_empty() {
                coefficients[k] = self.sum_of_products(lower, &column);
            }
        }

        let mut sum = vec![];
        for (k, c) in coefficients[..length.min(top.degree())].iter_mut().enumerate() {
            if !c.is_empty() {
                sum.resize(k * top.stride, ring.zero());
                sum.append(c);
            }
        }
        sum
    }
}

/// The coefficients of the top variable, each `stride` coordinates of `a`.
fn blocks<'a, R: Ring>(ring: &R, a: &'a [R::Element], stride: usize) -> Vec<&'a [R::Element]> {
    let mut blocks = Vec::with_capacity(a.len().div_ceil(stride));
    for block in a.chunks(stride) {
        blocks.push(trim(ring, block));
    }
    blocks
}

/// The cost of the sum. The pair in the middle stands for the size of the others.
fn steps<R: Ring>(ring: &R, pairs: &[Factors<R::Element>]) -> f64 {
    let (a, b) = pairs[pairs.len() / 2];
    let products = pairs.iter().map(|(a, b)| a.len() as f64 * b.len() as f64).sum();
    cost::tower_products(ring, products, &a[a.len() - 1], &b[b.len() - 1])
}

pub(super) fn push_nonzero<'a, E>(pairs: &mut Vec<Factors<'a, E>>, a: &'a [E], b: &'a [E]) {
    if !a.is_empty() && !b.is_empty() {
        pairs.push((a, b));
    }
}
