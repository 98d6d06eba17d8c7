//! Monomial functions from power sums.
//!
//! The *augmented* monomial function of a list of exponents is the sum of its monomial over all the ways to give the
//! exponents distinct letters. It is m_λ times the factorials of the multiplicities. Let one exponent take any letter,
//! which gives a power sum, and take away the cases where it meets others:
//!
//! - one other at a time, M(a, b, c, …) = p_a · M(b, c, …) − M(a + b, c, …) − M(a + c, b, …) − …. That is PUI
//!   (Valibouze 1987, §7), which [`AugmentedMonomials`] follows, with one product for each list that it meets;
//! - or all at once, by Möbius inversion on set partitions (Doubilet 1972). [`first_blocks`] lists those terms, for
//!   callers whose values are large, since only sublists are met.

use std::fmt;

use girard_ring::{BigInt, Control, Quantity, Result, Ring};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::cost::{HEAVY_TERM, TERM_BYTES};
use crate::kernel::binomial::binomial;

/// Visits the terms of M(S) = Σ (−1)^(|B| − 1) (|B| − 1)! · P(B) · M(S − B), over the subsets B of S that hold its
/// first member.
///
/// S is a set of functions of one letter, with `counts[i]` of the i-th kind. M sums their product over distinct letters,
/// and P sums it with all of them at one letter. `visit` gets how many of each kind B has, and the sum of the
/// coefficients of all such B. An empty S has no term.
///
/// ```
/// // M(a, a, b) = P(a) M(a, b) − P(a, b) M(a) − P(a, a) M(b) + 2 P(a, a, b).
/// let mut terms = Vec::new();
/// girard_symmetric::first_blocks(&[2, 1], &mut |block, times| terms.push(format!("{times}*{block:?}")));
/// assert_eq!(terms, ["1*[1, 0]", "-1*[2, 0]", "2*[2, 1]", "-1*[1, 1]"]);
/// ```
pub fn first_blocks(counts: &[u32], visit: &mut dyn FnMut(&[u32], BigInt)) {
    let Some(first) = counts.iter().position(|&count| count > 0) else { return };
    let mut block = vec![0; counts.len()];
    block[first] = 1;
    grow(counts, &mut block, first, 1.into(), visit);
}

/// Visits `block`, and all those with more members of the kinds from `from` on.
fn grow(counts: &[u32], block: &mut [u32], from: usize, times: BigInt, visit: &mut dyn FnMut(&[u32], BigInt)) {
    visit(block, times.clone());
    let size: u32 = block.iter().sum();
    for kind in from..counts.len() {
        let (held, mut moebius) = (block[kind], times.clone());
        for taken in 1..=counts[kind] - held {
            moebius *= -i64::from(size + taken - 1);
            block[kind] = held + taken;
            grow(counts, block, kind + 1, &moebius * binomial(counts[kind] - held, taken), visit);
        }
        block[kind] = held;
    }
}

/// Exponents in increasing order, each with its multiplicity.
type Runs = Vec<(u64, u32)>;

/// The values of augmented monomial functions at some letters, from their power sums, with no division.
///
/// Each value met on the way is kept. The size of the exponents does not enter the cost.
///
/// ```
/// use girard_ring::{Integers, Ring};
/// use girard_symmetric::AugmentedMonomials;
///
/// // At the letters 1, 2 and 3, the sum of the x²·y is 48.
/// let mut power_sum = |k| Ok([1, 2, 3].iter().map(|&x| Integers.pow(&x.into(), k)).sum());
/// assert_eq!(AugmentedMonomials::new(&Integers, 3).value(&[2, 1], &mut power_sum)?, &48.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
pub struct AugmentedMonomials<'a, R: Ring> {
    ring: &'a R,
    schedule: Schedule,
    values: Vec<R::Element>,
}

/// The lists met so far, with the numbers of their values.
struct Schedule {
    letters: usize,
    numbers: FxHashMap<Runs, usize>,
}

/// How the next value comes from earlier ones.
enum Formula {
    /// The power sum of this degree.
    PowerSum(u64),
    /// The product of two values, and so many times each of some others.
    Combination { product: Option<[usize; 2]>, multiples: Vec<(usize, i64)> },
}

impl<'a, R: Ring> AugmentedMonomials<'a, R> {
    /// For so many `letters`.
    pub fn new(ring: &'a R, letters: usize) -> Self {
        let numbers = FxHashMap::from_iter([(Runs::new(), 0)]);
        Self { ring, schedule: Schedule { letters, numbers }, values: vec![ring.one()] }
    }

    /// The value for `exponents`, in any order. An exponent 0 takes up a letter like any other.
    /// `power_sum` gives the power sum of a positive degree, and is asked once for each.
    ///
    /// # Errors
    /// Those of `power_sum` and of [`Control`]; [`Error::Overflow`](girard_ring::Error::Overflow) if the exponents
    /// add up to more than a word.
    pub fn value(
        &mut self,
        exponents: &[u64],
        power_sum: &mut dyn FnMut(u64) -> Result<R::Element>,
    ) -> Result<&R::Element> {
        let Self { ring, schedule, values } = self;
        let number = schedule.reach(exponents, &Control::current(), &mut |formula| {
            let value = match formula {
                Formula::PowerSum(degree) => power_sum(degree)?,
                Formula::Combination { product, multiples } => {
                    let mut sum = match product {
                        Some([a, b]) => ring.checked_mul(&values[a], &values[b])?,
                        None => ring.zero(),
                    };
                    for (number, times) in multiples {
                        ring.add_multiple(&mut sum, &values[number], times);
                    }
                    sum
                }
            };
            values.push(value);
            Ok(())
        })?;
        Ok(&self.values[number])
    }
}

impl<R: Ring> fmt::Debug for AugmentedMonomials<'_, R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("AugmentedMonomials").field("letters", &self.schedule.letters).finish_non_exhaustive()
    }
}

impl Schedule {
    /// The number of the value for `exponents`, once `compute` has been given the formulas that lead to it.
    fn reach(
        &mut self,
        exponents: &[u64],
        control: &Control,
        compute: &mut dyn FnMut(Formula) -> Result<()>,
    ) -> Result<usize> {
        exponents
            .iter()
            .try_fold(0, |sum: u64, &e| sum.checked_add(e))
            .ok_or(girard_ring::Error::Overflow("a degree"))?;
        let wanted: Runs = exponents.iter().sorted().dedup_with_count().map(|(count, &e)| (e, count as u32)).collect();
        let lists = sublist_pairs(wanted.iter().filter(|run| run.0 > 0).map(|run| run.1 as usize));
        control.admit(Quantity::Steps, HEAVY_TERM * lists)?;
        let mut pending = vec![wanted.clone()];
        while let Some(runs) = pending.pop() {
            if self.numbers.contains_key(&runs) {
                continue;
            }
            let waiting = pending.len();
            let formula = self.formula(&runs, &mut pending);
            if pending.len() > waiting {
                pending.insert(waiting, runs);
                continue;
            }
            control.check()?;
            control.admit(Quantity::Bytes, 2.0 * TERM_BYTES * self.numbers.len() as f64)?;
            compute(formula)?;
            self.numbers.insert(runs, self.numbers.len());
        }
        Ok(self.numbers[&wanted])
    }

    /// The formula for a list that is not empty. It holds only if no list that it needs has been added to `missing`.
    fn formula(&self, runs: &Runs, missing: &mut Vec<Runs>) -> Formula {
        let mut number = |runs: Runs| {
            self.numbers.get(&runs).copied().unwrap_or_else(|| {
                missing.push(runs);
                0
            })
        };
        if runs[0].0 == 0 {
            let taken: usize = runs.iter().map(|run| run.1 as usize).sum::<usize>() - 1;
            let multiples = vec![(number(without(runs, 0)), self.letters.saturating_sub(taken) as i64)];
            return Formula::Combination { product: None, multiples };
        }
        // The greatest exponent stays the greatest as it takes others in, which keeps the lists few.
        let (greatest, rest) = (runs[runs.len() - 1].0, without(runs, runs.len() - 1));
        if rest.is_empty() {
            return Formula::PowerSum(greatest);
        }
        let merged = |(i, &(exponent, count)): (usize, &(u64, u32))| {
            let mut merged = without(&rest, i);
            merged.push((greatest + exponent, 1));
            (number(merged), -i64::from(count))
        };
        let multiples = rest.iter().enumerate().map(merged).collect();
        Formula::Combination { product: Some([number(vec![(greatest, 1)]), number(rest)]), multiples }
    }
}

/// Without one exponent of the run at `place`.
fn without(runs: &Runs, place: usize) -> Runs {
    let mut rest = Runs::with_capacity(runs.len() + 1);
    rest.extend((0..).zip(runs).map(|(i, &(e, count))| (e, count - u32::from(i == place))).filter(|run| run.1 > 0));
    rest
}

/// The pairs of disjoint sublists of a list with these multiplicities: a bound on the terms of either recurrence.
pub(crate) fn sublist_pairs(multiplicities: impl Iterator<Item = usize>) -> f64 {
    multiplicities.map(|count| (count as f64 + 1.0) * (count as f64 + 2.0) / 2.0).product()
}
