//! The resolvent modulo any prime, from power sums, for a monomial or a sum of polynomials in one root each.
//!
//! No root is needed, so the Galois group does not matter and the polynomials may have any degree.

use girard_modular::Modulus;
use girard_modular::lanes::{Batch, Lanes, WIDTH};
use girard_ring::{Control, Integers, Result};
use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::One;

use super::Residue;
use crate::cost::modular as cost;
use crate::power_sums::closed_form::{OnOneRoot, Product, on_distinct_roots, subsets, terms_of};
use crate::problem::{Problem, Term};

/// Whether the invariant is taken as a sum. A power of one root is a monomial too, and the cheaper form serves.
fn is_sum(problem: &Problem<Integers>) -> bool {
    cost::of_monomial(problem).is_none_or(|monomial| cost::of_sum(problem).is_some_and(|sum| sum <= monomial))
}

/// The longest product that [`modulo_batch`] forms.
pub(super) fn longest_product(problem: &Problem<Integers>) -> usize {
    let summand = if is_sum(problem) { problem.terms.iter().map(Term::degree).fold(0.0, f64::max) } else { 0.0 };
    2 * problem.polynomials.iter().map(Vec::len).fold(problem.orbit.len().max(summand as usize) + 1, usize::max)
}

/// The reversed resolvent.
pub(super) fn modulo_batch(
    problem: &Problem<Integers>,
    primes: [Modulus; WIDTH],
    residue: Residue,
    control: &Control,
) -> Result<(Batch, Vec<Lanes>)> {
    let batch = Batch::new(primes, longest_product(problem));
    let sequences = Sequences { problem, batch: &batch, residue, control, len: problem.orbit.len() + 1 };
    let mut sums = if is_sum(problem) { sequences.of_sum()? } else { sequences.of_monomial()? };
    batch.scale(&mut sums, batch.inverse(batch.integer(&problem.orbit.symmetries().clone().into())));
    let coefficients = batch.with_power_sums(&sums[1..]).into_iter().rev().collect();
    Ok((batch, coefficients))
}

/// Sequences with an entry for each j from 0 to the degree of the resolvent.
struct Sequences<'a> {
    problem: &'a Problem<Integers>,
    batch: &'a Batch,
    residue: Residue<'a>,
    control: &'a Control,
    len: usize,
}

impl Sequences<'_> {
    fn coefficient(&self, c: &BigInt) -> Lanes {
        self.batch.lanes(std::array::from_fn(|lane| (self.residue)(lane, c)))
    }

    fn image(&self, f: &[BigInt]) -> Vec<Lanes> {
        f.iter().map(|c| self.coefficient(c)).collect()
    }

    fn termwise(&self, mut a: Vec<Lanes>, b: &[Lanes]) -> Vec<Lanes> {
        self.batch.mul_termwise(&mut a, b);
        a
    }

    fn on_distinct_roots(
        &self,
        counts: &[u32],
        on_one_root: OnOneRoot<Lanes>,
        multiply: Product<Lanes>,
    ) -> Result<Vec<Lanes>> {
        let add_multiple =
            |sum: &mut [Lanes], term: &[Lanes], n| self.batch.add_scaled(sum, term, self.batch.integer(&n));
        on_distinct_roots(counts, &Lanes::ZERO, on_one_root, multiply, &add_multiple, self.control)
    }

    /// The same for the product of series, with each sum transformed back once.
    fn by_spectra(&self, counts: &[u32], on_one_root: OnOneRoot<Lanes>) -> Result<Vec<Lanes>> {
        let (batch, n, sets) = (self.batch, (2 * self.len - 1).next_power_of_two(), subsets(counts));
        let (mut sum, mut distinct) = (Vec::new(), vec![Vec::new()]);
        for set in &sets[1..] {
            let (terms, mut products) = (terms_of(set, counts), Vec::new());
            sum = vec![Lanes::ZERO; if terms.is_empty() { 0 } else { self.len }];
            for (block, rest, times) in terms {
                self.control.check()?;
                let mut joined = on_one_root(&sets[block])?;
                if rest == 0 {
                    batch.add_scaled(&mut sum, &joined, batch.integer(&times));
                    continue;
                }
                products.resize(n, Lanes::ZERO);
                if sets[block].iter().sum::<u32>() == 1 && !distinct[block].is_empty() && times.is_one() {
                    batch.add_products(&mut products, &distinct[block], &distinct[rest]);
                } else {
                    batch.scale(&mut joined, batch.integer(&times));
                    batch.add_products(&mut products, &batch.spectrum(&joined, n), &distinct[rest]);
                }
            }
            if !products.is_empty() {
                batch.add_scaled(&mut sum, &batch.terms(products, self.len), Lanes::ONE);
            }
            distinct.push(if sum.is_empty() || set == counts { Vec::new() } else { batch.spectrum(&sum, n) });
        }
        Ok(sum)
    }

    /// The sums of Ψʲ over all placements. The power sums of a monomial multiply term by term.
    fn of_monomial(&self) -> Result<Vec<Lanes>> {
        let mut sums = self.batch.powers(self.coefficient(&self.problem.terms[0].coefficient), self.len);
        for (block, f) in self.problem.polynomials.iter().enumerate() {
            let (exponents, counts) = self.problem.orbit.exponents_in(&self.problem.terms[0].exponents, block);
            let stride =
                |subset: &[u32]| subset.iter().zip(&exponents).map(|(&count, e)| count as usize * e).sum::<usize>();
            let table = self.batch.power_sums(&self.image(f), stride(&counts) * (self.len - 1) + 1);
            let on_one_root = |subset: &[u32]| Ok((0..self.len).map(|j| table[j * stride(subset)]).collect());
            sums = self.termwise(
                sums,
                &self.on_distinct_roots(&counts, &on_one_root, &|a, b| Ok(self.termwise(a.to_vec(), b)))?,
            );
        }
        Ok(sums)
    }

    /// The sums of Ψʲ over all placements. The power sums of a sum multiply as exponential series.
    fn of_sum(&self) -> Result<Vec<Lanes>> {
        let (batch, (factorials, weights)) = (self.batch, self.batch.factorials(self.len));
        let multiply = |a: &[Lanes], b: &[Lanes]| batch.mul(a, b)[..self.len].to_vec();
        let constant = self.problem.terms.iter().find(|term| term.degree() == 0.0);
        let mut product =
            constant.map(|term| self.termwise(batch.powers(self.coefficient(&term.coefficient), self.len), &weights));
        for (block, f) in self.problem.polynomials.iter().enumerate() {
            let f = self.image(f);
            let power_sums = batch.power_sums(&f, self.len.max(f.len()));
            let (summands, counts) = self.problem.summands(block);
            let summands = summands.iter().map(|g| self.image(g.coefficients())).collect_vec();
            let on_one_root = |subset: &[u32]| {
                let mut sum = Vec::new();
                for (g, &count) in summands.iter().zip(subset).filter(|&(_, &count)| count > 0) {
                    sum.resize(sum.len().max(g.len()), Lanes::ZERO);
                    batch.add_scaled(&mut sum, g, batch.integer(&count.into()));
                }
                Ok(self.termwise(self.traces_of_powers(sum, &f, &power_sums)?, &weights))
            };
            let factor = if summands.iter().all(|g| g.len() <= 2) && cost::repays_spectra(&counts, self.len) {
                self.by_spectra(&counts, &on_one_root)?
            } else {
                self.on_distinct_roots(&counts, &on_one_root, &|a, b| Ok(multiply(a, b)))?
            };
            product = Some(product.map(|product| multiply(&product, &factor)).unwrap_or(factor));
        }
        Ok(self.termwise(product.unwrap_or_default(), &factorials))
    }

    /// The sums of gʲ over the roots of `f`, which have these power sums. The constant term of `g` is zero.
    fn traces_of_powers(&self, g: Vec<Lanes>, f: &[Lanes], power_sums: &[Lanes]) -> Result<Vec<Lanes>> {
        let batch = self.batch;
        if g.len() <= 2 {
            return Ok(self.termwise(batch.powers(g.get(1).copied().unwrap_or(Lanes::ZERO), self.len), power_sums));
        }
        let g = if g.len() < f.len() { g } else { batch.rem(g, f) };
        let (mut power, mut traces) = (vec![Lanes::ONE], Vec::new());
        for _ in 1..f.len() {
            self.control.check()?;
            power = batch.rem(batch.mul(&power, &g), f);
            traces.push(batch.dot(&power, power_sums));
        }
        Ok(batch.power_sums(&batch.with_power_sums(&traces), self.len))
    }
}
