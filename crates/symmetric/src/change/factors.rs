//! The products that a scheme is made of.

use std::collections::BTreeSet;
use std::marker::PhantomData;

use girard_ring::{BigInt, Result, Ring};
use hashbrown::HashMap;
use num_traits::ToPrimitive;
use rustc_hash::FxBuildHasher;

use super::generators::expand_generator;
use super::growth::Product;
use super::scheme::Step;
use crate::Partition;
use crate::kernel::strips::{Images, Rule};
use crate::kernel::{Block, Exponents, Key, Shape, Sum, Watch, parallel};
use crate::terms::Terms;

/// The terms that are multiplied between two looks at the [`Watch`].
const PIECE: usize = 256;

/// The target basis of a scheme, with its products by generators.
pub(super) trait Factors<A: Ring>: Sync {
    type Key: Key;

    fn one(&self) -> Self::Key;

    /// Adds to `sum` the product of `terms` by the generator of degree `k`.
    fn add_product(&self, ring: &A, sum: &mut Sum<Self::Key, A::Element>, k: u32, terms: &[(Self::Key, A::Element)]);

    /// The terms, greatest first.
    fn unpack(&self, terms: Vec<(Self::Key, A::Element)>) -> Terms<A::Element>;
}

/// `seeded` plus the products that `steps` make of `values`. If `shared`, each thread takes a part of them.
pub(super) fn gather<A: Ring, F: Factors<A>>(
    ring: &A,
    factors: &F,
    seeded: Vec<(F::Key, A::Element)>,
    steps: &[Step],
    values: &[Vec<(F::Key, A::Element)>],
    shared: bool,
    watch: &Watch,
) -> Result<Vec<(F::Key, A::Element)>> {
    if steps.is_empty() && seeded.len() < 2 {
        return Ok(seeded);
    }
    let threads = if shared { rayon::current_num_threads() } else { 1 };
    let longest = steps.iter().map(|step| values[step.source].len()).fold(seeded.len(), usize::max);
    let share = |thread: usize| -> Result<_> {
        let mut sum = Sum::with_capacity(longest);
        let mut scaled = Vec::new();
        for step in steps {
            let value = &values[step.source];
            let own = &value[value.len() * thread / threads..value.len() * (thread + 1) / threads];
            for piece in own.chunks(PIECE) {
                watch.check()?;
                factors.add_product(ring, &mut sum, step.degree, multiple(ring, piece, &step.multiplier, &mut scaled));
            }
        }
        Ok(sum)
    };
    let mut sum = Sum::total(ring, parallel::map(threads, shared, share))?;
    for (key, coefficient) in seeded {
        ring.add_assign(sum.at(ring, key), &coefficient);
    }
    Ok(sum.into_terms(ring))
}

/// `n * terms`, kept in `buffer` unless `n` is 1.
fn multiple<'a, A: Ring, K: Clone>(
    ring: &A,
    terms: &'a [(K, A::Element)],
    n: &BigInt,
    buffer: &'a mut Vec<(K, A::Element)>,
) -> &'a [(K, A::Element)] {
    buffer.clear();
    match n.to_i8() {
        Some(1) => return terms,
        Some(-1) => buffer.extend(terms.iter().map(|(key, c)| (key.clone(), ring.neg(c)))),
        _ => {
            let n = ring.big_integer(n.clone());
            buffer.extend(terms.iter().map(|(key, c)| (key.clone(), ring.mul(c, &n))));
        }
    }
    buffer
}

/// Each key replaced by its partition.
fn unpack_all<K: Sync, E>(terms: Vec<(K, E)>, unpack: impl Fn(&K) -> Partition) -> Terms<E> {
    terms.into_iter().map(|(key, coefficient)| (unpack(&key), coefficient)).collect()
}

/// The basis m or s, where a product adds strips to diagrams.
pub(super) struct Strips<K> {
    rule: Rule,
    max_rows: u32,
    shape: PhantomData<K>,
}

impl<K> Strips<K> {
    pub(super) fn new(rule: Rule, max_rows: u32) -> Self {
        Self { rule, max_rows, shape: PhantomData }
    }
}

impl<A: Ring, K: Shape> Factors<A> for Strips<K> {
    type Key = K;

    fn one(&self) -> K {
        K::empty()
    }

    fn add_product(&self, ring: &A, sum: &mut Sum<K, A::Element>, k: u32, terms: &[(K, A::Element)]) {
        let mut images = Images::new();
        for (shape, coefficient) in terms {
            images.find(self.rule, shape, k, self.max_rows);
            for (image, n) in images.small.drain(..) {
                ring.add_multiple(sum.at(ring, image), coefficient, n);
            }
            for (image, n) in images.large.drain(..) {
                ring.add_product(sum.at(ring, image), coefficient, &ring.big_integer(n));
            }
        }
    }

    fn unpack(&self, mut terms: Vec<(K, A::Element)>) -> Terms<A::Element> {
        terms.sort_unstable_by(|(a, _), (b, _)| b.lexicographic(a));
        unpack_all(terms, K::unpack)
    }
}

/// The basis e, h or p, where a product is one of polynomials.
pub(super) struct Generators<P: Exponents, E> {
    exponents: P,
    /// The polynomial for each degree; none if the generators are the basis's own.
    expansions: HashMap<u32, Vec<(P::Key, E)>, FxBuildHasher>,
}

impl<P: Exponents, E> Generators<P, E> {
    pub(super) fn new(
        ring: &impl Ring<Element = E>,
        exponents: P,
        product: Product,
        degrees: BTreeSet<u32>,
        variables: u32,
        watch: &Watch,
    ) -> Result<Self> {
        let mut expansions = HashMap::default();
        if let Product::Expansion { from, to } = product {
            for &degree in degrees.iter().rev() {
                let mut polynomial = Vec::new();
                expand_generator(from, to, degree, variables, &mut |blocks, coefficient| {
                    polynomial.push((exponents.pack(blocks.iter().copied()), ring.big_integer(coefficient)));
                    watch.check()
                })?;
                expansions.insert(degree, polynomial);
            }
        }
        Ok(Self { exponents, expansions })
    }
}

impl<A: Ring, P: Exponents> Factors<A> for Generators<P, A::Element> {
    type Key = P::Key;

    fn one(&self) -> P::Key {
        self.exponents.pack([])
    }

    fn add_product(&self, ring: &A, sum: &mut Sum<P::Key, A::Element>, k: u32, terms: &[(P::Key, A::Element)]) {
        let Some(polynomial) = self.expansions.get(&k) else {
            let generator = self.exponents.pack([Block { part: k, count: 1 }]);
            return terms.iter().for_each(|(key, c)| ring.add_assign(sum.at(ring, P::product(key, &generator)), c));
        };
        for (left, a) in terms {
            for (right, b) in polynomial {
                ring.add_product(sum.at(ring, P::product(left, right)), a, b);
            }
        }
    }

    fn unpack(&self, mut terms: Vec<(P::Key, A::Element)>) -> Terms<A::Element> {
        terms.sort_unstable_by(|(a, _), (b, _)| b.cmp(a));
        unpack_all(terms, |key| self.exponents.unpack(key))
    }
}
