//! What the routes cost, in [steps](Quantity::Steps). This file has those that work in the problem's own ring.
//!
//! These figures choose routes and refuse hopeless jobs. No answer depends on them. The benchmark `estimates` prints
//! the estimates beside measured times.

pub(crate) mod modular;

use std::f64::consts::{LOG2_10, LOG10_2, PI};

use girard_ring::{Control, Growth, Quantity, Result, Ring};
use itertools::Itertools;
use num_traits::ToPrimitive;

use crate::orbit::Orbit;
use crate::problem::Problem;

/// The factors of a product have about a third of the words of the last result.
const WORDS_PER_FACTOR: f64 = 3.0;
/// Karatsuba's product of n words costs this times n to that power, if that is less than n².
const KARATSUBA: (f64, f64) = (4.0, 1.6);
/// A product of two series of length n costs as many products as n times this times √n.
const SERIES_PRODUCT: f64 = 8.0;
/// Multiplied by a factorial, a coefficient of an exponential series is as long as the power of this many times the degree.
const FACTORIAL_GROWTH: f64 = 4.0;
/// Looking a monomial up in a table.
const LOOKUP: f64 = 100.0;
/// The monomials met in evaluating one double with each this many of its variables.
const VARIABLES_PER_DOUBLING: f64 = 1.5;
/// The values of all the monomials met are kept, so powers are not expanded for more than this many.
const MOST_MONOMIALS: f64 = 1e7;
/// Building a tower takes this many products for each dimension and each term or level.
const TOWER_SETUP: f64 = 50.0;
/// A product in a tower costs this many times that of the polynomials before reduction.
const TOWER_REDUCTION: f64 = 1.5;
/// A term of a sparse polynomial costs this many products of coefficients on its way to a normal form.
const SPARSE_REDUCTION: f64 = 20.0;
/// An image in the splitting algebra has this many terms for each of the invariant's, before it is reduced.
const IMAGE_TERMS: f64 = 4.0;
/// Berkowitz's characteristic polynomial takes this times n⁴ products, and a Hessenberg form's that times n².
const BERKOWITZ: f64 = 1.0 / 8.0;
const HESSENBERG: f64 = 1.0 / 4.0;

/// The growth of parameters is measured up to this weight, or until a power sum has this many digits.
const SAMPLE_WEIGHT: usize = 32;
const SAMPLE_DIGITS: f64 = 1e4;
/// About the digits that a term of a large polynomial takes.
const TERM_DIGITS: f64 = 25.0;

/// All that the costs depend on: a problem without its coefficients.
pub(crate) struct Outline<'a> {
    orbit: &'a Orbit,
    /// The degree of each polynomial.
    degrees: Vec<f64>,
    /// The exponents of each term of the invariant.
    terms: Vec<&'a [u64]>,
    /// A product of short elements.
    product_cost: f64,
    /// The length of a value of the invariant, or 0 unless it is a number that grows.
    words: f64,
}

impl<'a> Outline<'a> {
    pub(crate) fn of<R: Ring>(problem: &'a Problem<R>) -> Self {
        let Problem { ring, polynomials, terms, orbit } = problem;
        let grows = ring.number_system().is_some_and(|numbers| numbers.modulus().is_none());
        let bits = |c| if grows && !ring.is_zero(c) { 1.0 + LOG2_10 * (ring.element_size(c) - 1.0) } else { 0.0 };
        let (mut degrees, mut root_bits, mut exponents, mut term_bits) = (vec![], vec![], vec![], vec![]);
        for f in polynomials {
            let (degree, mut most) = (f.len() - 1, 0.0_f64);
            for k in 1..=degree {
                most = most.max(bits(&f[degree - k]) / k as f64);
            }
            degrees.push(degree as f64);
            root_bits.push(most);
        }
        for term in terms {
            exponents.push(&term.exponents[..]);
            term_bits.push(bits(&term.coefficient));
        }
        let outline = Self { orbit, degrees, terms: exponents, product_cost: ring.product_cost(), words: 0.0 };
        Self { words: if grows { outline.value_bits(&root_bits, &term_bits) / 64.0 } else { 0.0 }, ..outline }
    }

    /// Roughly the bits of the invariant's greatest value.
    fn value_bits(&self, of_roots: &[f64], of_coefficients: &[f64]) -> f64 {
        let of_term = |(exponents, bits): (&&[u64], &f64)| {
            bits + exponents.iter().zip(self.orbit.blocks()).map(|(&e, &block)| e as f64 * of_roots[block]).sum::<f64>()
        };
        self.terms.iter().zip(of_coefficients).map(of_term).fold(0.0, f64::max) + self.term_count().max(1.0).log2()
    }

    fn degree(&self) -> f64 {
        self.orbit.len() as f64
    }

    fn term_count(&self) -> f64 {
        self.terms.len() as f64
    }

    fn term_degrees(&self) -> impl Iterator<Item = f64> {
        self.terms.iter().map(|exponents| exponents.iter().map(|&e| e as f64).sum())
    }

    /// A product whose result has the size of the invariant's `power`-th power, and whose factors are alike.
    fn product(&self, power: f64) -> f64 {
        let words = power * self.words / WORDS_PER_FACTOR;
        self.product_cost + (words * words).min(KARATSUBA.0 * words.powf(KARATSUBA.1))
    }

    /// The same, where one factor is small.
    fn scaling(&self, power: f64) -> f64 {
        self.product_cost + power * self.words
    }

    fn newton(&self) -> f64 {
        self.degree().powi(2) / 2.0 * self.product(self.degree())
    }

    /// Admits the resolvent by the size of its coefficients.
    pub(crate) fn admit_size(&self, control: &Control) -> Result<()> {
        let words = self.degree() * self.words;
        control.admit(Quantity::Digits, 64.0 * LOG10_2 * words)?;
        control.admit(Quantity::Bytes, 8.0 * words * self.degree())
    }

    /// The closed form for a sum. Each polynomial has the multiplicities of its summands, and their greatest length.
    pub(crate) fn of_sum(&self, summands: &[(Vec<u32>, usize)]) -> f64 {
        let degree = self.degree();
        let of_block = |((counts, length), n): (&(Vec<u32>, usize), &f64)| {
            let (subsets, products) = inclusion_exclusion(counts);
            subsets * degree * 2.0 * n * *length as f64 * self.scaling(degree)
                + (products + 1.0)
                    * degree
                    * degree.min(SERIES_PRODUCT * degree.sqrt())
                    * self.product(FACTORIAL_GROWTH * degree)
        };
        summands.iter().zip(&self.degrees).map(of_block).sum::<f64>() + self.newton()
    }

    /// The closed form for a monomial.
    pub(crate) fn of_monomial(&self) -> f64 {
        let (degree, weight) = (self.degree(), self.term_degrees().sum::<f64>());
        let of_block = |(block, n): (usize, &f64)| {
            let products = inclusion_exclusion(&self.orbit.exponents_in(self.terms[0], block).1).1;
            degree * (weight * n * self.scaling(degree) + products * self.product(degree))
        };
        self.degrees.iter().enumerate().map(of_block).sum::<f64>() + self.newton()
    }

    /// Expanding the powers of the invariant, unless they have too many monomials.
    pub(crate) fn of_expansion(&self) -> Option<f64> {
        let (count, arity, terms) = (self.degree(), self.orbit.arity() as f64, self.term_count());
        let (lowest, highest) = self.term_degrees().minmax().into_option()?;
        let choose =
            |n: f64, k: f64| (0..k.min(n - k) as u64).map(|i| (n - i as f64) / (i + 1) as f64).product::<f64>();
        let free = if lowest == highest { arity } else { arity + 1.0 };
        let of_degree = choose(count * highest + free, free);
        let monomials = choose(count + terms, terms).min(of_degree / highest.max(1.0) * count.min(free));

        // Evaluating a monomial passes through those made by merging or dropping its exponents.
        let parts = self.terms.iter().map(|exponents| exponents.iter().filter(|&&e| e > 0).count()).max()? as f64;
        let parts = arity.min(parts * count);
        let (weight, merges) = (count * highest * self.degrees.len() as f64, (parts / VARIABLES_PER_DOUBLING).exp2());
        let hardy_ramanujan = (PI * (2.0 * weight / 3.0).sqrt()).exp() / (1.0 + weight).sqrt();
        let orbits = (monomials * merges).min(of_degree / merges).min(hardy_ramanujan);
        let table: f64 = self.degrees.iter().map(|n| (n + 1.0) * count * highest).sum();
        let cost = (monomials * (terms + arity) + orbits * parts + table) * self.scaling(count)
            + (monomials + 2.0 * orbits) * (LOOKUP + self.product(count));
        (orbits <= MOST_MONOMIALS).then(|| cost + self.newton())
    }

    /// A resultant against each Cauchy module, with roots of these `exponents` taken on the way.
    pub(crate) fn of_resultants(&self, exponents: &[usize], by_traces: bool) -> f64 {
        let of_block =
            |(block, &n): (usize, &f64)| (0..self.orbit.variables(block).len()).rev().map(move |i| n - i as f64);
        let modules = self.degrees.iter().enumerate().flat_map(of_block).collect_vec();
        let mut dimension: f64 = modules.iter().product();
        let mut cost = TOWER_SETUP * dimension * (self.terms.len() + modules.len()) as f64 * self.scaling(1.0);
        let mut before = 1.0;
        for (d, &m) in modules.iter().zip(exponents) {
            let after = before * d / m as f64;
            let products = match by_traces {
                true if after > before => before * (after - before / 2.0) + after,
                true => after / d,
                false if before == 1.0 => HESSENBERG * d * d,
                false => BERKOWITZ * before * before * d.powi(3),
            };
            cost += TOWER_REDUCTION * products * dimension * dimension * self.product(after);
            (before, dimension) = (after, dimension / d);
        }
        cost + before * before / 2.0 * self.product(before)
    }

    /// The determinant on exterior powers.
    pub(crate) fn of_alternants(&self) -> f64 {
        let (group, classes) = self.orbit.classes();
        let (images, degree) = (group.image_count(&classes).to_f64().unwrap_or(f64::INFINITY), self.degree());
        let weight = images * self.term_degrees().fold(0.0, f64::max);
        let of_that_weight: f64 = (1..=self.orbit.arity()).map(|k| 1.0 + weight / k as f64).product();
        let reduced: f64 = self.orbit.blocks().iter().map(|&block| self.degrees[block]).product();
        let terms = self.term_count().powf(images).min(of_that_weight).min(reduced);
        let reductions = degree + images * images * self.term_count() / 2.0;
        // On one exterior power, a term of the invariant gives a row at most the monomials of its reduced variables.
        let reach = |exponents: &&[u64]| self.degrees[0].powi(exponents.iter().filter(|&&e| e > 0).count() as i32);
        let in_a_row = if images == 1.0 && classes.len() == 1 { self.terms.iter().map(reach).sum() } else { degree };
        (BERKOWITZ * degree.powi(3) * in_a_row.min(degree) + SPARSE_REDUCTION * reductions * (terms + degree / images))
            * self.scaling(degree)
    }

    /// The product over the orbit in the splitting algebra.
    pub(crate) fn of_definition(&self) -> f64 {
        let dimension: f64 = self.degrees.iter().flat_map(|&n| 1..=n as usize).map(|k| k as f64).product();
        // An image has low degree, so it is sparse, and reducing a product by it is what costs.
        let product = dimension * dimension.min(IMAGE_TERMS * self.term_count() + SPARSE_REDUCTION * dimension.sqrt());
        self.degree().powi(2) / 2.0 * product * self.scaling(self.degree())
    }

    /// Refuses a problem with parameters whose last coefficients are hopelessly large. `longest` gives the greatest
    /// size among so many power sums of one polynomial. Their true rate of growth only rises, so the estimate is low.
    pub(crate) fn admit_growth(&self, longest: &dyn Fn(usize, usize) -> Result<f64>, control: &Control) -> Result<()> {
        for block in 0..self.degrees.len() {
            let in_block = |exponents: &&[u64]| exponents[self.orbit.variables(block)].iter().map(|&e| e as f64).sum();
            // Newton's identities multiply coefficients of half the weight.
            let weight = self.degree() * self.terms.iter().map(in_block).fold(0.0, f64::max) / 2.0;
            if weight > SAMPLE_WEIGHT as f64 {
                let (mut growth, mut count, mut digits) = (Growth::new(), 1, 0.0);
                while count <= SAMPLE_WEIGHT && digits < SAMPLE_DIGITS {
                    // A first power sum that is not zero shows a leap, and no law.
                    if digits < TERM_DIGITS {
                        growth = Growth::new();
                    }
                    digits = longest(block, count)?;
                    growth.observe(count as f64, digits);
                    count *= 2;
                }
                control.admit(Quantity::Steps, self.degree() * (growth.projected(weight) / TERM_DIGITS).powi(2))?;
            }
        }
        Ok(())
    }
}

/// About how many subsets and products a sum over distinct roots takes, for so many functions of each kind.
fn inclusion_exclusion(counts: &[u32]) -> (f64, f64) {
    let Some((&first, others)) = counts.split_first() else { return (1.0, 0.0) };
    let pairs = |count: u32| (f64::from(count) + 1.0) * (f64::from(count) + 2.0) / 2.0;
    let (first, subsets) = (f64::from(first), others.iter().map(|&count| f64::from(count) + 1.0).product::<f64>());
    // Only the whole set is formed with every function of the first kind.
    let lower = first * (first + 1.0) / 2.0 * others.iter().copied().map(pairs).product::<f64>();
    ((first + 1.0) * subsets, ((lower + 1.0) / 2.0 - 1.0).max(0.0))
}
