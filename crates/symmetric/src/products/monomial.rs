//! The product lemma (Valibouze, 1987, §5): products in the monomial basis, with one partition for each orbit.
//!
//! A term of m_λ · m_μ *pairs* each part of μ with a part of λ of its own, or with a zero, and adds them. Its
//! coefficient counts the ways to hand the equal parts of the sum back to the kinds of pair that made them.

use std::iter::repeat_n;

use girard_ring::{BigInt, Quantity, Result, Ring};

use super::compositions::{Compositions, Slot, mean};
use super::context::{Context, Written, checked_part, columns, rows};
use super::states::States;
use crate::kernel::binomial::binomial;
use crate::kernel::estimate::{admit_terms, partitions_in_box};
use crate::kernel::{self, IntegerJob, Kernel, Watch};
use crate::terms::{Term, Terms, components};
use crate::{BasisKind, Partition};

/// Roughly the word operations of one pairing, with its look-up.
const STEPS_PER_PAIRING: f64 = 200.0;

/// With more pairings than this for each possible term, it pays to multiply in the elementary basis.
const DENSE: f64 = 500.0;

/// The product of two sums of monomial functions, neither of them empty.
pub(super) fn product<R: Ring>(
    context: &Context<R>,
    f: &[Term<R::Element>],
    g: &[Term<R::Element>],
) -> Result<Terms<R::Element>> {
    // The terms of f go through together and merge on the way, so f should be the longer sum.
    let (f, g) = if f.len() >= g.len() { (f, g) } else { (g, f) };
    let width = checked_part(u64::from(columns(f)) + u64::from(columns(g)))?;
    let max_rows = context.max_rows().min(rows(f) + rows(g));
    let mut pairing = Pairing::new(max_rows);
    let pairings = (f.len() as f64 * g.len() as f64)
        * mean(|random| pairing.sample(&f[random.usize(..f.len())].0, &g[random.usize(..g.len())].0, random));
    let degree = f[0].0.weight() + g[0].0.weight();
    let weights = (components(f).count() + components(g).count() - 1) as f64;
    let possible = weights * partitions_in_box(degree, width.into(), max_rows as u64);
    admit_terms(context.control, pairings.min(possible), max_rows as u64)?;

    let elementary = weights * partitions_in_box(degree, context.max_rows() as u64, width.into());
    if pairings > DENSE * elementary.max(1000.0) {
        let [f, g] = [f, g].map(|f| context.normal_form(BasisKind::Elementary, Written::new(BasisKind::Monomial, f)));
        let product = context.multiply(BasisKind::Elementary, &f?, &g?)?;
        return context.normal_form(BasisKind::Monomial, Written::new(BasisKind::Elementary, product));
    }
    context.control.admit(Quantity::Steps, pairings * STEPS_PER_PAIRING)?;
    kernel::apply(&ProductLemma { max_rows }, context.ring, [f, g], context.control)
}

struct ProductLemma {
    max_rows: usize,
}

impl Kernel<2> for ProductLemma {
    fn run<A: Ring>(&self, ring: &A, [f, g]: [&[Term<A::Element>]; 2], watch: &Watch) -> Result<Terms<A::Element>> {
        let mut pairing = Pairing::new(self.max_rows);
        let mut product = States::new(watch);
        for (mu, scale) in g {
            let mut states: Vec<_> = f.iter().map(|(lambda, c)| (start(lambda).into(), ring.mul(c, scale))).collect();
            let mut runs = mu.multiplicities();
            let last = runs.next_back().unwrap_or_default();
            for run in runs {
                let mut next = States::new(watch);
                pairing.pair(ring, &states, run, false, &mut next)?;
                states = next.into_vec(ring);
            }
            pairing.pair(ring, &states, last, true, &mut product)?;
        }
        Ok(product.into_terms(ring))
    }

    fn run_on_integers(&self, job: IntegerJob<2>) -> Result<Terms<BigInt>> {
        kernel::widen(self, job)
    }
}

/// A *state* lists the sums made so far, a zero, and the parts of λ that are still free, both lists decreasing.
fn start(lambda: &Partition) -> Vec<u32> {
    [&[0], lambda.parts()].concat()
}

/// Pairs one *run* of μ, a part and its multiplicity, with free parts.
struct Pairing {
    max_rows: usize,
    /// The runs of the free parts, and last the zeros that the number of variables leaves.
    partners: Vec<(u32, usize)>,
    choices: Compositions,
}

impl Pairing {
    fn new(max_rows: usize) -> Self {
        Self { max_rows, partners: Vec::new(), choices: Compositions::default() }
    }

    /// Adds to `next` all that `states` become. After the `last` run, the free parts join the sums.
    fn pair<A: Ring>(
        &mut self,
        ring: &A,
        states: &[(Box<[u32]>, A::Element)],
        (part, copies): (u32, usize),
        last: bool,
        next: &mut States<A::Element>,
    ) -> Result<()> {
        let mut successor = Vec::new();
        for (state, coefficient) in states {
            let Some(sums) = self.pose(state, copies) else { continue };
            self.choices.try_for_each(|choice| {
                let mut weighted = None;
                advance(sums, &self.partners, part, choice, last, &mut successor, |all, new| {
                    let ways = ring.big_integer(binomial(all as u32, new as u32));
                    weighted = Some(ring.mul(weighted.as_ref().unwrap_or(coefficient), &ways));
                });
                next.at(ring, &successor).map(|sum| ring.add_assign(sum, weighted.as_ref().unwrap_or(coefficient)))
            })?;
        }
        Ok(())
    }

    /// A random number whose mean is the number of pairings of two partitions.
    fn sample(&mut self, lambda: &Partition, mu: &Partition, random: &mut fastrand::Rng) -> f64 {
        let (mut state, mut successor, mut pairings) = (start(lambda), Vec::new(), 1.0);
        for (part, copies) in mu.multiplicities() {
            let Some(sums) = self.pose(&state, copies) else { break };
            let (choice, weight) = self.choices.sample(random);
            advance(sums, &self.partners, part, choice, false, &mut successor, |_, _| {});
            std::mem::swap(&mut state, &mut successor);
            pairings *= weight;
        }
        pairings
    }

    /// Sets up the ways to choose `copies` partners. If there are any, returns the sums of `state`.
    fn pose<'s>(&mut self, state: &'s [u32], copies: usize) -> Option<&'s [u32]> {
        let (sums, free) = state.split_at(state.iter().position(|&part| part == 0)?);
        self.partners.clear();
        self.partners.extend(free[1..].chunk_by(|a, b| a == b).map(|run| (run[0], run.len())));
        self.partners.push((0, self.max_rows - (state.len() - 1)));
        let slots = self.partners.iter().map(|&(_, count)| Slot::with_room(count as u64, copies as u64));
        self.choices.pose(copies as u64, slots).then_some(sums)
    }
}

/// Writes to `next` the state where `part` is added to `choice[i]` of the `partners[i]`.
///
/// Where new parts join equal ones, `merged` gets the number of all of them and the number of the new.
fn advance(
    sums: &[u32],
    partners: &[(u32, usize)],
    part: u32,
    choice: &[u64],
    last: bool,
    next: &mut Vec<u32>,
    mut merged: impl FnMut(usize, usize),
) {
    let mut insert = |parts: &mut Vec<u32>, part: u32, copies: usize| {
        let end = parts.iter().filter(|&&other| other >= part).count();
        let equal = parts[..end].iter().rev().take_while(|&&other| other == part).count();
        parts.resize(parts.len() + copies, part);
        parts[end..].rotate_right(copies);
        if equal > 0 {
            merged(equal + copies, copies);
        }
    };
    next.clear();
    next.extend_from_slice(sums);
    let chosen = partners.iter().zip(choice).map(|(&(partner, count), &taken)| (partner, count, taken as usize));
    for (partner, _, taken) in chosen.clone().filter(|&(_, _, taken)| taken > 0) {
        insert(next, partner + part, taken);
    }
    let free = chosen.filter(|&(partner, count, taken)| partner > 0 && count > taken);
    if last {
        free.for_each(|(partner, count, taken)| insert(next, partner, count - taken));
    } else {
        next.push(0);
        free.for_each(|(partner, count, taken)| next.extend(repeat_n(partner, count - taken)));
    }
}
