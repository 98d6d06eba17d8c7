//! The coefficients in m of a sum of Schur functions in few variables, by Racah's recursion for the weights of a
//! representation.
//!
//! Let f = Σ c_μ·m_μ, and δ = (n − 1, …, 1, 0). The coefficient of s_μ in f is that of x^(μ + δ) in the product of f and
//! the alternant a_δ, which is Σ ±c_(μ + δ − wδ) over the permutations w. Every w but the identity gives exponents that
//! dominate μ once they are sorted. So the c_μ come from the greatest μ down, each for n! additions at any weight.

use girard_ring::{BigInt, Result, Ring};
use itertools::Itertools;

use super::Change;
use crate::cost::{WEYL_TERM, admit_terms, ln_factorial, partitions_in_box};
use crate::kernel::{Index, IntegerJob, Kernel, Watch, widen};
use crate::terms::{Term, Terms, indices};
use crate::{Partition, Partitions};

/// The recursion for one weight.
pub(super) struct Racah {
    variables: usize,
    /// The μ that can occur.
    candidates: Partitions,
    pub(super) cost: f64,
}

/// Takes what makes the next c_μ: the place of s_μ among the terms, and those of earlier coefficients, with signs.
type Formula<'a> = &'a mut dyn FnMut(Option<usize>, &[(u32, i64)]);

impl Racah {
    pub(super) fn plan(change: Change, shapes: &[&Partition]) -> Result<Self> {
        let (width, rows) = (shapes.iter().map(|shape| shape.largest_part()).max().unwrap_or(0), change.variables);
        let answers = partitions_in_box(change.weight.into(), width.into(), rows.into());
        admit_terms(change.control, answers, rows.into())?;
        let candidates = Partitions::of(change.weight).max_length(rows as usize).max_part(width);
        Ok(Self { variables: rows as usize, candidates, cost: WEYL_TERM * answers * ln_factorial(rows.into()).exp() })
    }

    /// Gives the `formula` of each μ in turn, for `shapes` that decrease, and returns the μ.
    fn solve(&self, shapes: &[&Partition], watch: &Watch, formula: Formula) -> Result<Vec<Partition>> {
        let n = self.variables;
        let sign = |w: &[usize]| w.iter().tuple_combinations().map(|(a, b)| a.cmp(b).reverse() as i64).product::<i64>();
        let others = (0..n).permutations(n).skip(1).map(|w| (sign(&w), w)).collect_vec();
        let (mut known, mut earlier, mut exponents) = (Index::with_capacity(0), Vec::new(), Vec::new());
        for shape in self.candidates.iter() {
            watch.check()?;
            let parts = shape.padded(n);
            earlier.clear();
            for (sign, w) in &others {
                // A negative exponent cuts the list short, so that it is not found.
                exponents.clear();
                exponents
                    .extend((0..n).map_while(|i| u32::try_from(i64::from(parts[i]) + w[i] as i64 - i as i64).ok()));
                exponents.sort_unstable_by(|a, b| b.cmp(a));
                earlier.extend(known.find(&exponents).map(|place| (place, -sign)));
            }
            formula(shapes.binary_search_by(|other| shape.cmp(other)).ok(), &earlier);
            known.number(parts);
        }
        Ok(known.into_keys().into_iter().map(Partition::from_decreasing).collect())
    }
}

impl Kernel for Racah {
    fn run<A: Ring>(&self, ring: &A, operands: &[&[Term<A::Element>]], watch: &Watch) -> Result<Terms<A::Element>> {
        let mut image = Terms::<A::Element>::new();
        let shapes = self.solve(&indices(operands[0]), watch, &mut |term, earlier| {
            let mut sum = if let Some(place) = term { operands[0][place].1.clone() } else { ring.zero() };
            for &(place, sign) in earlier {
                ring.add_multiple(&mut sum, &image[place as usize].1, sign);
            }
            image.push((Partition::empty(), sum));
        })?;
        for (place, shape) in shapes.into_iter().enumerate() {
            image[place].0 = shape;
        }
        Ok(image)
    }

    fn run_on_integers(&self, job: IntegerJob) -> Result<Terms<BigInt>> {
        widen(self, job, job.operand_bits())
    }
}
