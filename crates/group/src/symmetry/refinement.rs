//! The search for one symmetry, by individualisation and refinement of colours.

use girard_ring::{Control, Result};
use itertools::Itertools;

/// A term as the colour of its coefficient and its (variable, exponent) pairs, by increasing variable.
type Term = (usize, Vec<(usize, u64)>);

/// A colour for each variable. Colours are hashes of what surrounds a variable, so a symmetry preserves them.
/// They only prune the search: every candidate is checked exactly.
pub(super) type Colouring = Vec<u64>;

/// A polynomial whose coefficients are known only up to equality.
pub(super) struct ColouredPolynomial<'a> {
    blocks: &'a [usize],
    /// Sorted, for binary search.
    terms: Vec<Term>,
}

impl<'a> ColouredPolynomial<'a> {
    pub(super) fn new(blocks: &'a [usize], terms: &[(Vec<u64>, usize)]) -> Self {
        let support = |exponents: &[u64]| exponents.iter().copied().enumerate().filter(|&(_, e)| e > 0).collect();
        Self { blocks, terms: terms.iter().map(|(exponents, colour)| (*colour, support(exponents))).sorted().collect() }
    }

    /// The colouring that the symmetries which fix every variable after `last` preserve.
    pub(super) fn colouring(&self, last: usize) -> Colouring {
        let colour = |(v, &block): (usize, &usize)| mix(block as u64, if v > last { v as u64 } else { 0 });
        self.refine(self.blocks.iter().enumerate().map(colour).collect())
    }

    /// A symmetry that sends `last` to `image` and fixes every later variable, given `self.colouring(last)`.
    pub(super) fn symmetry(
        &self,
        colours: &Colouring,
        last: usize,
        image: usize,
        control: &Control,
    ) -> Result<Option<Vec<usize>>> {
        let answers = |images: &[usize]| {
            images[last] == image && (last + 1..images.len()).all(|v| images[v] == v) && self.is_fixed_by(images)
        };
        let mut pending = vec![(self.single_out(colours, last), colours.clone(), vec![image])];
        while let Some((source, target, images)) = pending.last_mut() {
            control.check()?;
            let Some(image) = images.pop() else {
                pending.pop();
                continue;
            };
            let target = self.single_out(target, image);
            let (from, to) = (by_colour(source), by_colour(&target));
            if from.iter().zip(&to).any(|(&v, &w)| source[v] != target[w]) {
                continue;
            }
            let mut candidate = vec![0; from.len()];
            from.iter().zip(&to).for_each(|(&v, &w)| candidate[v] = w);
            if answers(&candidate) {
                return Ok(Some(candidate));
            }
            if let Some(&[v, _]) = from.windows(2).find(|pair| source[pair[0]] == source[pair[1]]) {
                let images = target.iter().positions(|&colour| colour == source[v]).collect();
                let source = self.single_out(source, v);
                pending.push((source, target, images));
            }
        }
        Ok(None)
    }

    /// The transposition of `v` and `w`, if it is a symmetry.
    pub(super) fn exchange(&self, v: usize, w: usize) -> Option<Vec<usize>> {
        let mut images = (0..self.blocks.len()).collect_vec();
        images.swap(v, w);
        self.is_fixed_by(&images).then_some(images)
    }

    fn is_fixed_by(&self, images: &[usize]) -> bool {
        let keeps_blocks = images.iter().zip(self.blocks).all(|(&w, &block)| self.blocks[w] == block);
        keeps_blocks
            && self.terms.iter().all(|(colour, powers)| {
                powers.iter().all(|&(v, _)| images[v] == v) || {
                    let image = (*colour, powers.iter().map(|&(v, e)| (images[v], e)).sorted().collect());
                    self.terms.binary_search(&image).is_ok()
                }
            })
    }

    /// Gives one variable a colour of its own.
    fn single_out(&self, colours: &Colouring, variable: usize) -> Colouring {
        let mut colours = colours.clone();
        colours[variable] = mix(colours[variable], u64::MAX);
        self.refine(colours)
    }

    /// Tells variables apart by the terms they occur in, until no class splits.
    fn refine(&self, mut colours: Colouring) -> Colouring {
        let classes = |colours: &Colouring| colours.iter().sorted().dedup().count();
        let mut count = classes(&colours);
        loop {
            let mut refined = colours.iter().map(|&colour| mix(colour, 0)).collect_vec();
            for (colour, powers) in &self.terms {
                let term =
                    powers.iter().fold(mix(*colour as u64, 1), |sum, &(v, e)| sum.wrapping_add(mix(colours[v], e)));
                powers.iter().for_each(|&(v, e)| refined[v] = refined[v].wrapping_add(mix(term, e)));
            }
            let refined_count = classes(&refined);
            if refined_count <= count {
                return refined;
            }
            (colours, count) = (refined, refined_count);
        }
    }
}

fn by_colour(colours: &Colouring) -> Vec<usize> {
    (0..colours.len()).sorted_by_key(|&v| colours[v]).collect()
}

/// A hash of two words, far enough from linear that sums of hashes tell multisets apart.
fn mix(a: u64, b: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let scramble = |x: u64| {
        let x = x.wrapping_add(ODD).wrapping_mul(ODD);
        x ^ (x >> 29)
    };
    scramble(scramble(scramble(a) ^ b))
}
