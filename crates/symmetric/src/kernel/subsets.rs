//! The ways to take from a partition some of its parts with a given sum.

use girard_ring::BigInt;
use num_traits::One;

use super::binomial::binomial;
use super::{Block, Shape};

/// Some parts of a partition: for each distinct one, how many there were and how many are taken.
pub(super) struct Subset(Vec<(u32, u32)>);

impl Subset {
    /// Visits each multiset of parts of `shape` that adds up to `sum`, with what it leaves. `blocks` are the shape's.
    pub(super) fn for_each<K: Shape>(shape: &K, blocks: &[Block], sum: u32, visit: &mut impl FnMut(K, &Self)) {
        Self(Vec::new()).extend(shape, blocks, sum, visit);
    }

    fn extend<K: Shape>(&mut self, shape: &K, blocks: &[Block], sum: u32, visit: &mut impl FnMut(K, &Self)) {
        let mut below: u32 = blocks.iter().map(|block| block.count).sum();
        for (i, &Block { part, count }) in blocks.iter().enumerate() {
            below -= count;
            let mut rest = shape.clone();
            for taken in 1..=count.min(sum / part) {
                rest = rest.removed(below, part);
                self.0.push((count, taken));
                match sum - taken * part {
                    0 => visit(rest.clone(), self),
                    missing => self.extend(&rest, &blocks[i + 1..], missing, visit),
                }
                self.0.pop();
            }
        }
    }

    /// The number of ways to pick these parts, if equal ones are told apart.
    pub(super) fn choices(&self) -> BigInt {
        self.0.iter().map(|&(count, taken)| binomial(count, taken)).product()
    }

    /// ⟨m_ν, p_k⟩ = (-1)^(ℓ - 1) k (ℓ - 1)! / ∏ m_i!, for these parts ν, whose sum is `k`.
    pub(super) fn waring(&self, k: u32) -> BigInt {
        let (mut length, mut orderings) = (0, BigInt::one());
        for &(_, taken) in &self.0 {
            length += taken;
            orderings *= binomial(length, taken);
        }
        let size = orderings * k / length;
        if length % 2 == 1 { size } else { -size }
    }
}
