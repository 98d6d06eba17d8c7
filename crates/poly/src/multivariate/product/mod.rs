//! Products, and sums of products, of multivariate polynomials.

mod flat;
mod kronecker;
mod layout;
mod staircase;
mod windows;
mod words;

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use girard_modular::cost::packed_product_bytes;
use girard_ring::{Control, Integers, Quantity, Result, Ring};
use num_bigint::BigInt;
use smallvec::{SmallVec, smallvec};

pub(super) use self::flat::FlatRing;
use self::layout::Layout;
use self::staircase::Staircase;
use self::windows::{Accumulator, Products};
use self::words::{WordProducts, factor_bits};
use super::Exponents;
use super::PolynomialRing;
use super::numerators::Denominator;
use super::packing::{Key, Packed, Packing, raise_to_sums};
use super::size;
use super::tree::{Degrees, Tree};
use crate::cost::{self, LIFTED_PRODUCTS, STAIRCASE_TERMS};

/// Two factors.
pub(super) type Pair<'a, E> = [&'a Tree<E>; 2];

/// Takes the parts of a sum over Z, each with its position from the greatest down, in any order and from any thread.
type Sink<'a> = &'a (dyn Fn(usize, Packed<BigInt>) + Sync);

const STAGE: &str = "multiplying polynomials";

/// The ring's own arithmetic.
struct Plain<'a, R>(&'a R);

impl<'a, R: Ring> Accumulator for Plain<'a, R> {
    type Factor = &'a R::Element;
    type Sum = R::Element;

    fn zero(&self) -> R::Element {
        self.0.zero()
    }

    fn is_zero(&self, sum: &R::Element) -> bool {
        self.0.is_zero(sum)
    }

    fn add_product(&self, sum: &mut R::Element, a: &&R::Element, b: &&R::Element) {
        self.0.add_product(sum, a, b);
    }
}

impl<R: Ring> PolynomialRing<R> {
    pub(super) fn product(
        &self,
        f: &Tree<R::Element>,
        g: &Tree<R::Element>,
        control: &Control,
    ) -> Result<Tree<R::Element>> {
        let by_term = |f: &Tree<_>, g: &Tree<_>| {
            f.as_term().map(|(monomial, c)| g.scaled(self.base(), c).times_monomial(&monomial))
        };
        by_term(f, g).or_else(|| by_term(g, f)).unwrap_or_else(|| self.sum_of_products(&[[f, g]], control))
    }

    /// The sum of the products of `pairs`, none of which is ever built by itself.
    #[inline(never)]
    pub(super) fn sum_of_products(&self, pairs: &[Pair<R::Element>], control: &Control) -> Result<Tree<R::Element>> {
        let (count, given) = (self.variable_names().len(), pairs);
        let (mut pairs, mut degrees): (SmallVec<[_; 8]>, Degrees) = (SmallVec::new(), smallvec![0; count]);
        for &[f, g] in given {
            if !f.is_zero() && !g.is_zero() {
                pairs.push([f, g]);
                raise_to_sums(&mut degrees, &f.degrees(count), &g.degrees(count))?;
            }
        }
        if pairs.is_empty() {
            return Ok(Tree::ZERO);
        }
        let Some(packing) = Packing::new(&degrees) else { return self.sum_of_wide_products(&pairs, control) };
        let mut packed = Vec::with_capacity(pairs.len());
        for [f, g] in &pairs {
            packed.push([packing.pack(f), packing.pack(g)]);
        }
        let products = Products::new(packed);
        let base = self.base();
        let layout = products.layout();
        let is_long = layout.count() >= LIFTED_PRODUCTS;
        if is_long && let Some((numerators, denominator)) = self.lift_products(&products) {
            let staircase = match (&pairs[..], products.pairs()) {
                (&[[f, g]], [[shorter, _]]) if shorter.len() >= STAIRCASE_TERMS => {
                    let pair = if f.term_count() == shorter.len() { [f, g] } else { [g, f] };
                    Staircase::of([pair[0].total_degrees(), pair[1].total_degrees()], &degrees, &packing)
                }
                _ => None,
            };
            let sum =
                |sink: Sink| sum_over_integers(&Products::borrowing(&numerators), staircase.as_ref(), control, sink);
            return Ok(Tree::sum(
                base,
                collect_parts(&sum, &|terms| Tree::of_fractions(base, &packing, terms, &denominator))?,
            ));
        }
        let [f, g] = &products.pairs()[0];
        let (a, b) = (f.coefficients[f.len() / 2], g.coefficients[g.len() / 2]);
        let (product, digits) = if is_long {
            (cost::product_of(base, a, b), base.element_size(a) + base.element_size(b))
        } else {
            (0.0, 0.0)
        };
        admit(&layout, product, digits, control)?;
        let windows = layout.windows(product);
        let part = |k: usize| packing.unpack(products.sum(&Plain(base), &windows[k]), Tree::Leaf);
        if windows.len() == 1 {
            return control.check().map(|()| part(0));
        }
        let stage = control.stage(STAGE, windows.len() as u64);
        let workers = control.workers(product * layout.count() as f64);
        Ok(Tree::sum(base, workers.map(windows.len(), |k| stage.advance(1).map(|()| part(k)))?))
    }

    /// Integer polynomials and a denominator with the same sum of products, if the base is a ring of numbers.
    fn lift_products(&self, products: &Products<&R::Element>) -> Option<(Vec<[Packed<BigInt>; 2]>, BigInt)> {
        let base = self.base();
        let (mut denominators, mut pairs) = ([Denominator::new(base)?, Denominator::new(base)?], Vec::new());
        for pair in products.pairs() {
            for side in 0..2 {
                for c in &pair[side].coefficients {
                    denominators[side].include(base, c)?;
                }
            }
        }
        for pair in products.pairs() {
            let lift = |side: usize| {
                let mut coefficients = Vec::with_capacity(pair[side].len());
                for c in &pair[side].coefficients {
                    coefficients.push(denominators[side].numerator(base, c));
                }
                Packed { keys: pair[side].keys.clone(), coefficients }
            };
            pairs.push([lift(0), lift(1)]);
        }
        Some((pairs, denominators[0].value() * denominators[1].value()))
    }

    /// The schoolbook method, for monomials that do not fit a key.
    fn sum_of_wide_products(&self, pairs: &[Pair<R::Element>], control: &Control) -> Result<Tree<R::Element>> {
        let mut count = 0.0;
        for [f, g] in pairs {
            count += f.term_count() as f64 * g.term_count() as f64;
        }
        control.admit(Quantity::Terms, count)?;
        let (base, mut positions, mut terms) = (self.base(), Positions::default(), Vec::<(Exponents, _)>::new());
        for [f, g] in pairs {
            let right = g.term_list();
            for (m, a) in f.terms() {
                for (n, b) in &right {
                    let monomial = m.clone().checked_mul(n)?;
                    match positions.find_or_add(&monomial, control)? {
                        Some(at) => base.add_product(&mut terms[at].1, a, b),
                        None => terms.push((monomial, base.mul(a, b))),
                    }
                }
                control.check()?;
            }
        }
        drop(positions);
        Ok(Tree::from_terms(base, terms))
    }
}

/// Monomials, numbered in the order in which they came.
#[derive(Default)]
struct Positions {
    numbers: rustc_hash::FxHashMap<Exponents, usize>,
    bytes: f64,
}

impl Positions {
    /// The number of `monomial`, unless it is new.
    fn find_or_add(&mut self, monomial: &Exponents, control: &Control) -> Result<Option<usize>> {
        let found = self.numbers.get(monomial).copied();
        if found.is_none() {
            self.bytes += 3.0 * cost::TERM_BYTES + cost::POWER_BYTES * monomial.0.len() as f64;
            control.admit(Quantity::Bytes, self.bytes)?;
            self.numbers.insert(monomial.clone(), self.numbers.len());
        }
        Ok(found)
    }
}

/// The parts that `sum` gives to its sink, in order, each passed through `finish` by the thread that made it.
fn collect_parts<T: Default + Send>(
    sum: &dyn Fn(Sink) -> Result<()>,
    finish: &(dyn Fn(Packed<BigInt>) -> T + Sync),
) -> Result<Vec<T>> {
    let parts = Mutex::new(Vec::new());
    sum(&|position, terms| {
        let (part, mut parts) = (finish(terms), parts.lock().unwrap_or_else(PoisonError::into_inner));
        if parts.len() <= position {
            parts.resize_with(position + 1, T::default);
        }
        parts[position] = part;
    })?;
    Ok(parts.into_inner().unwrap_or_else(PoisonError::into_inner))
}

/// A sum of products over Z, by the method of least cost.
fn sum_over_integers(
    products: &Products<&BigInt>,
    staircase: Option<&Staircase>,
    control: &Control,
    sink: Sink,
) -> Result<()> {
    let (bits, layout) = (factor_bits(products), products.layout());
    let words = bits.map(|bits| bits.div_ceil(64).max(1) as f64);
    let (by_terms, by_kronecker) = (layout.count() as f64 * words[0] * words[1], kronecker::cost(products, words));
    let sum_bits = bits[0] + bits[1] + u64::from(layout.row_count().ilog2()) + 1;
    let digits = (bits[0] + bits[1]) as f64 * std::f64::consts::LOG10_2;
    control.admit(Quantity::Digits, digits)?;
    if let Some(staircase) = staircase.filter(|staircase| staircase.cost(sum_bits) < by_terms.min(by_kronecker)) {
        control.admit(Quantity::Steps, staircase.cost(sum_bits))?;
        admit_terms(&layout, staircase.size(), digits, staircase.bytes(sum_bits), control)?;
        return staircase.product(&products.pairs()[0], sum_bits, control, sink);
    }
    if by_kronecker < by_terms {
        control.admit(Quantity::Steps, by_kronecker)?;
        let length = (layout.span().end - layout.span().start) as f64;
        admit_terms(&layout, length, digits, packed_product_bytes(length, sum_bits as f64), control)?;
        return kronecker::sum(products, control).map(|terms| sink(0, terms));
    }
    // Long integers are multiplied in less than the product of their lengths.
    let product = words[0].max(words[1]) * words[0].min(words[1]).sqrt();
    admit(&layout, product, digits, control)?;
    match WordProducts::new(products, bits) {
        Some(words) => each_window(&words.layout(), cost::WINDOW_PRODUCT, control, &|window| words.sum(window), sink),
        None => {
            let sum = |window: &_| products.sum(&Plain(&Integers), window);
            each_window(&layout, Integers.product_cost() + product, control, &sum, sink)
        }
    }
}

/// Refuses a sum if it is too large, given the cost of a `product` of coefficients and the `digits` of one.
fn admit(layout: &Layout, product: f64, digits: f64, control: &Control) -> Result<()> {
    control.admit(Quantity::Steps, layout.count() as f64 * product)?;
    let admit = |terms| admit_terms(layout, terms, digits, 0.0, control);
    admit(layout.count() as f64).or_else(|_| admit(layout.estimated_terms()))
}

/// Refuses a sum of so many `terms`, which is held together with its factors and some `scratch` memory.
fn admit_terms(layout: &Layout, terms: f64, digits: f64, scratch: f64, control: &Control) -> Result<()> {
    control.admit(Quantity::Terms, terms)?;
    control.admit(
        Quantity::Bytes,
        size::bytes(terms, digits) + layout.factor_terms() as f64 * cost::FACTOR_TERM_BYTES + scratch,
    )
}

fn each_window(
    layout: &Layout,
    product: f64,
    control: &Control,
    sum: &(dyn Fn(&Range<Key>) -> Packed<BigInt> + Sync),
    sink: Sink,
) -> Result<()> {
    let windows = layout.windows(product);
    let stage = control.stage(STAGE, windows.len() as u64);
    let part = |k: usize| {
        sink(k, sum(&windows[k]));
        if windows.len() > 1 { stage.advance(1) } else { Ok(()) }
    };
    control.workers(product * layout.count() as f64).map(windows.len(), part).map(drop)
}
