//! Recursions that write a basis element as a sum of generators times lighter elements.

use girard_ring::BigInt;
use num_traits::One;

use crate::Partition;
use crate::augmented::first_blocks;
use crate::cost::{ln_factorial, partitions};
use crate::kernel::{Blocks, Shape};

/// Which factor of a product is taken first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// The small factors come last, when the sum is long.
    LargestFirst,
    /// Horner's scheme, which suits a sum of many terms.
    SmallestFirst,
}

/// What is left of a basis element: the element for `parts`, times the generator of degree `open` if that is not 0.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub(super) parts: Blocks,
    open: u32,
}

impl From<Blocks> for State {
    fn from(parts: Blocks) -> Self {
        Self { parts, open: 0 }
    }
}

impl State {
    /// The degree of the next factor, and the other factors.
    fn split(&self, order: Order) -> (u32, Blocks) {
        let part = match order {
            _ if self.open > 0 => return (self.open, self.parts.clone()),
            Order::LargestFirst => self.parts.width(),
            Order::SmallestFirst => self.parts[self.parts.len() - 1].part,
        };
        (part, self.parts.removed(0, part))
    }
}

/// How the element for a partition is taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Recursion {
    /// A product loses one factor.
    Factors(Order),
    /// One factor of a product in h is lowered by Wronski's relation h_k = e_1 h_(k-1) - e_2 h_(k-2) + ….
    Wronski(Order),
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

    /// Whether the terms start with their factors of degree 1, whose powers they can then share.
    pub(super) fn starts_with_ones(self) -> bool {
        matches!(self, Self::Factors(Order::SmallestFirst) | Self::Wronski(Order::SmallestFirst))
    }

    /// Visits each (k, rest, multiplier) in `whole` = Σ multiplier · generator_k · rest, for a state that is not empty.
    pub(super) fn expand(self, whole: &State, variables: u32, visit: &mut dyn FnMut(u32, State, BigInt)) {
        let state = &whole.parts;
        let sign = |odd: bool| BigInt::from(1 - 2 * i32::from(odd));
        match self {
            Self::Factors(order) => {
                let (k, rest) = whole.split(order);
                visit(k, rest.into(), BigInt::one());
            }
            Self::Wronski(order) => {
                let (k, parts) = whole.split(order);
                (1..=k.min(variables))
                    .for_each(|j| visit(j, State { parts: parts.clone(), open: k - j }, sign(j % 2 == 0)));
            }
            Self::AnyPart => state.iter().for_each(|b| visit(b.part, state.removed(0, b.part).into(), BigInt::one())),
            Self::JacobiTrudi | Self::DualJacobiTrudi => {
                let longest = if self == Self::JacobiTrudi { u32::MAX } else { variables };
                state.remove_first_column_strips(longest, |k, minor, odd| visit(k, minor.into(), sign(odd)));
            }
            Self::SetPartitions => {
                let counts: Vec<_> = state.iter().map(|block| block.count).collect();
                first_blocks(&counts, &mut |taken, multiplier| {
                    let (mut rest, mut sum) = (state.clone(), 0);
                    for (block, &taken) in state.iter().zip(taken).filter(|(_, taken)| **taken > 0) {
                        rest.remove(block.part, taken);
                        sum += taken * block.part;
                    }
                    visit(sum, rest.into(), multiplier);
                });
            }
        }
    }

    /// A bound on the number of visits of [`expand`](Self::expand).
    pub(super) fn branches(self, whole: &State, variables: u32) -> f64 {
        let state = &whole.parts;
        match self {
            Self::Factors(_) => 1.0,
            Self::Wronski(order) => whole.split(order).0.min(variables).into(),
            Self::AnyPart => state.len() as f64,
            Self::JacobiTrudi => state.rows().into(),
            Self::DualJacobiTrudi => state.rows().min(variables).into(),
            Self::SetPartitions => state.iter().map(|block| f64::from(block.count) + 1.0).product::<f64>() / 2.0,
        }
    }

    /// A low estimate of the terms of `state`, which stops a job that could not even be planned.
    pub(super) fn fewest_terms(self, state: &Blocks, variables: u32) -> f64 {
        /// How many paths are allowed for each term, since paths can merge and cancel.
        const MARGIN: f64 = 100.0;
        /// The distinct sums of sets of parts go as about this power of the orderings.
        const MERGED_ORDERINGS: f64 = 0.75;
        let (rows, weight) = (state.rows(), state.weight());
        let paths = |ln_paths: f64, side: u32| ln_paths.exp().min(partitions(weight, side.into())) / MARGIN;
        let orderings = ln_factorial(rows.into()) - state.iter().map(|b| ln_factorial(b.count.into())).sum::<f64>();
        match self {
            Self::Factors(_) => 1.0,
            Self::Wronski(_) => partitions(weight, variables.into()),
            Self::AnyPart => paths(orderings, state.width().min(variables)),
            Self::JacobiTrudi => paths(ln_permutations(state, u32::MAX), rows),
            Self::DualJacobiTrudi => paths(ln_permutations(state, variables), rows.min(variables)),
            Self::SetPartitions => {
                let equal_parts = state.iter().map(|block| block.count.into()).max().unwrap_or(0);
                // No two sets of parts cancel, so they fill a larger share of the partitions.
                let merged = ((MERGED_ORDERINGS * orderings).exp() / MARGIN)
                    .min(partitions(weight, rows.into()) / MARGIN.sqrt());
                merged.max(partitions(equal_parts, equal_parts))
            }
        }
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
