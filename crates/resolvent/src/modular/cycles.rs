//! The cycles of Frobenius on the images of the invariant.
//!
//! With the roots listed cycle after cycle, they depend only on the degrees of the factors. Many primes share those.

use std::sync::{Arc, Mutex, PoisonError};

use girard_ring::{Control, Integers, Result};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::images::{Images, placements};
use crate::problem::Problem;

/// One image from each cycle, and the length of that cycle.
pub(super) struct Cycles {
    pub(super) representatives: Images,
    pub(super) placements: Vec<u32>,
    pub(super) lengths: Vec<usize>,
}

/// The cycles on the images for each cycle type on the roots that has come up.
pub(super) struct CycleTable<'a> {
    pub(super) problem: &'a Problem<Integers>,
    control: &'a Control,
    placements: Vec<u32>,
    known: Mutex<FxHashMap<Vec<usize>, Arc<Cycles>>>,
}

impl<'a> CycleTable<'a> {
    pub(super) fn new(problem: &'a Problem<Integers>, control: &'a Control) -> Result<Self> {
        Ok(Self { problem, control, placements: placements(problem, control)?, known: Mutex::default() })
    }

    /// The roots that each image takes.
    pub(super) fn placements(&self) -> impl Iterator<Item = &[u32]> {
        self.placements.chunks(self.problem.orbit.arity())
    }

    /// For the permutation that turns each run of roots by one place, where the runs have these lengths.
    pub(super) fn get(&self, cycle_type: Vec<usize>) -> Result<Arc<Cycles>> {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(cycles) = known().get(&cycle_type) {
            return Ok(Arc::clone(cycles));
        }
        let cycles = Arc::new(self.find(&cycle_type)?);
        known().insert(cycle_type, Arc::clone(&cycles));
        Ok(cycles)
    }

    fn find(&self, cycle_type: &[usize]) -> Result<Cycles> {
        let (first, next) = self.action(cycle_type)?;
        // An image that equals an earlier one goes with it: a cycle of equal images is kept as often as they repeat.
        let (mut length_from, mut seen) = (vec![0; first.len()], vec![false; first.len()]);
        for &start in &first {
            let mut image = start;
            while !std::mem::replace(&mut seen[image], true) {
                length_from[start] += 1;
                image = next[image];
            }
        }
        let images = self.placements.chunks(self.problem.orbit.arity()).zip(first.iter().map(|&i| length_from[i]));
        let (placements, lengths): (Vec<_>, Vec<_>) = images.filter(|&(_, length)| length > 0).unzip();
        let placements = placements.concat();
        Ok(Cycles { representatives: Images::new(self.problem, &placements, self.control)?, placements, lengths })
    }

    /// For each image, the first image that equals it, and the first that equals it after the permutation.
    fn action(&self, cycle_type: &[usize]) -> Result<(Vec<usize>, Vec<usize>)> {
        let mut turn = Vec::new();
        for &length in cycle_type {
            let start = turn.len();
            turn.extend((1..=length).map(|k| (start + k % length) as u32));
        }
        let turned = self.placements.iter().map(|&root| turn[root as usize]);
        let both =
            Images::new(self.problem, &self.placements.iter().copied().chain(turned).collect_vec(), self.control)?;

        // Two images are equal when the same monomials have the same coefficients.
        let terms = &self.problem.terms;
        let kinds: FxHashMap<_, _> = terms.iter().map(|term| &term.coefficient).zip(0u32..).collect();
        let kinds = terms.iter().map(|term| kinds[&term.coefficient]).collect_vec();
        let mut keys = Vec::with_capacity(both.iter().len() * terms.len());
        for (i, image) in both.iter().enumerate() {
            keys.extend(image.iter().zip(&kinds).map(|(&monomial, &kind)| u64::from(monomial) << 32 | u64::from(kind)));
            keys[i * terms.len()..].sort_unstable();
        }
        let mut numbers = FxHashMap::default();
        let mut first =
            (0..both.iter().len()).map(|i| *numbers.entry(&keys[i * terms.len()..][..terms.len()]).or_insert(i));
        Ok((first.by_ref().take(self.problem.orbit.len()).collect(), first.collect()))
    }
}
