//! Recursions that write a basis element as a sum of generators times lighter elements.

use girard_ring::BigInt;
use num_traits::One;

use crate::Partition;
use crate::kernel::binomial::binomial;
use crate::kernel::estimate::{ln_factorial, partitions};
use crate::kernel::{Blocks, Shape};

/// How the element for a partition is taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Recursion {
    /// A product loses its largest factor. The small ones come last, when the sum is long.
    LargestPart,
    /// A product loses its smallest factor. This is Horner's scheme, which suits a sum of many terms.
    SmallestPart,
    /// Muir's rule: m_λ is a sum over the distinct orderings of its parts.
    AnyPart,
    /// s_λ = det(h_(λ_i - i + j)), expanded along its last column. The minors are Schur functions again.
    JacobiTrudi,
    /// The same in e, for the conjugate shape.
    DualJacobiTrudi,
    /// m_λ, times the factorials of its multiplicities, is the Möbius inverse of p over the set partitions of its
    /// parts. The set that holds the first part is split off.
    SetPartitions,
}

impl Recursion {
    pub(super) fn start(self, index: &Partition) -> Blocks {
        if self == Self::DualJacobiTrudi { Blocks::pack(index).conjugate() } else { Blocks::pack(index) }
    }

    /// Visits each (k, rest, multiplier) in `state` = Σ multiplier · generator_k · rest, for a state that is not empty.
    pub(super) fn expand(self, state: &Blocks, variables: u32, visit: &mut dyn FnMut(u32, Blocks, BigInt)) {
        let mut split_off = |part| visit(part, state.removed(0, part), BigInt::one());
        match self {
            Self::LargestPart => split_off(state.largest_part()),
            Self::SmallestPart => split_off(state[state.len() - 1].part),
            Self::AnyPart => state.iter().for_each(|block| split_off(block.part)),
            Self::JacobiTrudi | Self::DualJacobiTrudi => {
                let longest = if self == Self::JacobiTrudi { u32::MAX } else { variables };
                state.remove_first_column_strips(longest, |k, minor, odd| {
                    visit(k, minor, (1 - 2 * i32::from(odd)).into());
                });
            }
            Self::SetPartitions => {
                let others = state.removed(0, state.largest_part());
                let set = Set { sum: state.largest_part(), size: 1, multiplier: BigInt::one(), rest: others.clone() };
                set.grow(&others, 0, visit);
            }
        }
    }

    /// A bound on the number of visits of [`expand`](Self::expand).
    pub(super) fn branches(self, state: &Blocks, variables: u32) -> f64 {
        match self {
            Self::LargestPart | Self::SmallestPart => 1.0,
            Self::AnyPart => state.len() as f64,
            Self::JacobiTrudi => state.rows().into(),
            Self::DualJacobiTrudi => state.rows().min(variables).into(),
            Self::SetPartitions => state.iter().map(|block| f64::from(block.count) + 1.0).product::<f64>() / 2.0,
        }
    }

    /// The order of magnitude of the terms of `state`, where the branching alone can make a job hopeless.
    pub(super) fn magnitude(self, state: &Blocks, variables: u32) -> f64 {
        let rows = state.rows();
        let orderings = ln_factorial(rows.into()) - state.iter().map(|b| ln_factorial(b.count.into())).sum::<f64>();
        let (ln_paths, side) = match self {
            Self::LargestPart | Self::SmallestPart => (0.0, 1),
            Self::AnyPart => (orderings, state.largest_part().min(variables)),
            Self::SetPartitions => (0.6 * orderings, rows),
            Self::JacobiTrudi => (ln_permutations(state, u32::MAX), rows),
            Self::DualJacobiTrudi => (ln_permutations(state, variables), rows.min(variables)),
        };
        ln_paths.exp().min(partitions(state.weight(), side.into()))
    }
}

/// The logarithm of the number of products in a Jacobi–Trudi determinant: row i leaves min(i, λ_i + 1) choices.
fn ln_permutations(shape: &Blocks, longest: u32) -> f64 {
    let (mut above, mut sum) = (0.0, 0.0);
    for block in shape.iter() {
        let (choices, last) = (f64::from(block.part.min(longest)) + 1.0, above + f64::from(block.count));
        let turn = choices.clamp(above, last);
        sum += ln_factorial(turn) - ln_factorial(above) + (last - turn) * choices.ln();
        above = last;
    }
    sum
}

/// Some parts of a partition, the first among them.
struct Set {
    sum: u32,
    size: u32,
    /// The Möbius function (-1)^(size - 1) (size - 1)!, times the ways to choose among equal parts.
    multiplier: BigInt,
    rest: Blocks,
}

impl Set {
    /// Visits this set and all those with more parts, taken from the blocks of `others` that start at `first`.
    fn grow(self, others: &Blocks, first: usize, visit: &mut dyn FnMut(u32, Blocks, BigInt)) {
        for (i, block) in others.iter().enumerate().skip(first) {
            let mut moebius = self.multiplier.clone();
            for taken in 1..=block.count {
                moebius *= -i64::from(self.size + taken - 1);
                let mut rest = self.rest.clone();
                rest.remove(block.part, taken);
                let (sum, multiplier) = (self.sum + taken * block.part, &moebius * binomial(block.count, taken));
                Self { sum, size: self.size + taken, multiplier, rest }.grow(others, i + 1, visit);
            }
        }
        visit(self.sum, self.rest, self.multiplier);
    }
}
