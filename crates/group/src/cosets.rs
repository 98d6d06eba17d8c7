//! Left cosets, listed by a backtrack search through two stabiliser chains.
//!
//! An element σ is the lexicographically least of σH exactly when, for every point i, σ(i) is the least image of the
//! orbit of i under Hᵢ, the stabiliser of the points below i. The search picks σ(0), σ(1), ... in the larger group under
//! that constraint, so it keeps nothing but the current path.

use std::iter::FusedIterator;

use crate::Permutation;
use crate::chain::{Chain, Level};

/// One element from each left coset of a subgroup, the identity first.
///
/// Made by [`PermutationGroup::cosets`](crate::PermutationGroup::cosets) and
/// [`PermutationGroup::elements`](crate::PermutationGroup::elements).
#[derive(Clone, Debug)]
pub struct Cosets<'a> {
    levels: &'a [Level],
    /// For each point, the last earlier point whose orbit in the subgroup's chain holds it: its image must be smaller.
    parents: Vec<Option<usize>>,
    /// For each point, how many later points must have a greater image.
    descendants: Vec<usize>,
    /// The points from this one on have their images forced.
    depth: usize,
    /// For each level entered, the product of the representatives above it and the number of choices tried.
    path: Vec<(Permutation, usize)>,
}

impl<'a> Cosets<'a> {
    pub(crate) fn new(group: &'a Chain, subgroup: &Chain) -> Self {
        let levels = group.levels();
        let mut parents = vec![None; levels.len()];
        for (base, level) in subgroup.levels().iter().enumerate() {
            for u in level.transversal() {
                parents[u.point] = Some(base);
            }
        }
        Self {
            levels,
            parents,
            descendants: subgroup.levels().iter().map(|level| level.transversal().len()).collect(),
            depth: levels.iter().rposition(|level| !level.transversal().is_empty()).map_or(0, |last| last + 1),
            path: vec![(Permutation::identity(levels.len()), 0)],
        }
    }

    /// Whether a least coset element that agrees with `prefix` below `base` can send `base` to `image`.
    fn allows(&self, prefix: &Permutation, base: usize, image: usize) -> bool {
        let greater = || {
            let orbit = self.levels[base].transversal().iter().map(|u| u.point);
            orbit.chain([base]).filter(|&point| prefix.image(point) > image).count()
        };
        self.parents[base].is_none_or(|parent| prefix.image(parent) < image)
            && (self.descendants[base] == 0 || greater() >= self.descendants[base])
    }
}

impl Iterator for Cosets<'_> {
    type Item = Permutation;

    fn next(&mut self) -> Option<Permutation> {
        loop {
            let base = self.path.len().checked_sub(1)?;
            if base == self.depth {
                let (element, _) = self.path.pop()?;
                if (base..self.levels.len()).all(|point| self.allows(&element, point, element.image(point))) {
                    return Some(element);
                }
                continue;
            }
            let choice = self.path[base].1;
            if choice == self.levels[base].orbit_length() {
                self.path.pop();
                continue;
            }
            self.path[base].1 += 1;
            let prefix = &self.path[base].0;
            let u = choice.checked_sub(1).map(|index| &self.levels[base].transversal()[index]);
            if self.allows(prefix, base, prefix.image(u.map_or(base, |u| u.point))) {
                let longer = u.map_or_else(|| prefix.clone(), |u| prefix * &u.forward);
                self.path.push((longer, 0));
            }
        }
    }
}

impl FusedIterator for Cosets<'_> {}
