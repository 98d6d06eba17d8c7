//! The transitive groups up to degree 11, each with its maximal transitive subgroups.
//!
//! The classification is Butler and McKay's (1983). In the tables the points are the letters a, b, c, ..., and a
//! permutation is the word of its images.

mod label;
mod table;

use girard_group::{Permutation, PermutationGroup};
pub use label::TransitiveLabel;
use label::TransitiveLabel as Label;

/// The greatest degree in the tables.
pub(crate) const MAX_DEGREE: usize = 11;

/// Whether a group lies in the alternating group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Parity {
    Even,
    Odd,
}

/// The standard copy of a transitive group.
#[derive(Debug)]
pub(crate) struct Transitive {
    pub(crate) label: Label,
    pub(crate) name: &'static str,
    pub(crate) order: usize,
    parity: Parity,
    pub(crate) cycle_types: CycleTypes,
    generators: &'static str,
    /// One of each conjugacy class of the maximal subgroups that are transitive and of the same parity, the cheapest
    /// to test first. A₁₁ also lists PSL(2,11), as a short cut.
    pub(crate) subgroups: &'static [Subgroup],
}

/// A subgroup H of a standard copy L.
#[derive(Debug)]
pub(crate) struct Subgroup {
    number: usize,
    placement: &'static str,
    pub(crate) witness: Witness,
}

/// Something whose stabiliser in L is H.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Witness {
    /// The sum of the H-orbit of a product of linear forms: `a b-cd` is a·(b − c − d).
    Invariant(&'static str),
    /// The H-orbit of a set of points. Here L is the symmetric or the alternating group.
    Design(&'static str),
}

impl Transitive {
    /// The largest group of this degree, which is at most [`MAX_DEGREE`], and parity.
    pub(crate) fn largest(degree: usize, parity: Parity) -> &'static Self {
        let found = table::DEGREES[degree - 1].iter().rfind(|group| group.parity == parity);
        found.expect("an irreducible polynomial has a transitive group of its parity")
    }

    pub(crate) fn group(&self) -> PermutationGroup {
        PermutationGroup::new(self.label.degree(), self.generators.split_whitespace().map(permutation))
            .expect("the generators in a table have its degree")
    }
}

impl Subgroup {
    /// The standard copy of H.
    pub(crate) fn standard(&self) -> &'static Transitive {
        &table::DEGREES[self.placement.len() - 1][self.number - 1]
    }

    /// The permutation that conjugates the standard copy of H to H.
    pub(crate) fn placement(&self) -> Permutation {
        permutation(self.placement)
    }

    pub(crate) fn group(&self) -> PermutationGroup {
        self.standard().group().conjugate(&self.placement())
    }
}

fn points(word: &str) -> impl Iterator<Item = usize> {
    word.bytes().map(|letter| usize::from(letter - b'a'))
}

fn permutation(word: &str) -> Permutation {
    Permutation::from_images(points(word)).expect("the words in a table are permutations")
}

/// A set of points of a table, as a bit mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PointSet(u16);

impl PointSet {
    pub(crate) fn new(points: impl IntoIterator<Item = usize>) -> Self {
        Self(points.into_iter().fold(0, |mask, point| mask | 1 << point))
    }

    pub(crate) fn from_word(word: &str) -> Self {
        Self::new(points(word))
    }

    /// A number below 2^degree that no other set has.
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    pub(crate) fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(crate) fn points(self) -> impl Iterator<Item = usize> + Clone {
        let tails = std::iter::successors(Some(self.0), |mask| Some(mask & mask.wrapping_sub(1)));
        tails.take_while(|&mask| mask != 0).map(|mask| mask.trailing_zeros() as usize)
    }

    pub(crate) fn image(self, by: &Permutation) -> Self {
        Self::new(self.points().map(|point| by.image(point)))
    }
}

/// A set of cycle types of one degree: bit i stands for the i-th partition in lexicographic order.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct CycleTypes(u64);

impl CycleTypes {
    /// Adds the type with these decreasing `lengths`, and tells whether it is new.
    pub(crate) fn insert(&mut self, lengths: &[usize]) -> bool {
        let (mut rest, mut rank) = (lengths.iter().sum(), 0);
        for &length in lengths {
            rank += count_partitions(rest, length - 1);
            rest -= length;
        }
        let new = self.0 >> rank & 1 == 0;
        self.0 |= 1 << rank;
        new
    }

    pub(crate) fn includes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

/// The number of partitions of `weight` with no part above `largest`.
fn count_partitions(weight: usize, largest: usize) -> usize {
    let mut counts = [0; MAX_DEGREE + 1];
    counts[0] = 1;
    for part in 1..=largest {
        (part..=weight).for_each(|total| counts[total] += counts[total - part]);
    }
    counts[weight]
}

#[cfg(test)]
pub(crate) fn all() -> impl Iterator<Item = &'static Transitive> {
    table::DEGREES.into_iter().flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_agree_with_their_generators() {
        for row in all() {
            let group = row.group();
            assert!(group.is_transitive(), "{}", row.label);
            assert_eq!(group.order(), row.order.into(), "{}", row.label);
            assert_eq!(group.is_even(), row.parity == Parity::Even, "{}", row.label);
            assert!(row.subgroups.iter().all(|subgroup| subgroup.group().is_subgroup_of(&group)), "{}", row.label);
        }
    }

    #[test]
    fn cycle_types_are_those_of_the_elements() {
        for row in all().filter(|row| row.order <= 1000) {
            let mut found = CycleTypes::default();
            row.group().elements().for_each(|element| _ = found.insert(&element.cycle_type()));
            assert_eq!(found, row.cycle_types, "{}", row.label);
        }
    }

    #[test]
    fn each_degree_ends_with_its_symmetric_group() {
        for groups in table::DEGREES {
            let last = &groups[groups.len() - 1];
            assert_eq!(Some(last.label), Label::symmetric(last.label.degree()));
        }
    }
}
