//! The ways to take from a partition some of its parts with a given sum.

use girard_ring::BigInt;

use super::binomial::binomial;
use super::{Block, Shape};

/// Visits the terms of m_λ skewed by p_k, where `blocks` are those of λ.
///
/// There is one for each multiset ν of ℓ parts of λ with sum k. It is what ν leaves, with the coefficient
/// ⟨m_ν, p_k⟩ = (-1)^(ℓ - 1) k (ℓ - 1)! / ∏ m_i(ν)! of Waring's formula.
pub(super) fn skew_monomial<K: Shape>(shape: &K, blocks: &[Block], k: u32, visit: &mut impl FnMut(K, BigInt)) {
    for_each_subset(shape, blocks, k, &mut Vec::new(), &mut |rest, multiplicities| {
        let (mut length, mut size) = (0, BigInt::from(k));
        for &count in multiplicities {
            length += count;
            size *= binomial(length, count);
        }
        visit(rest, if length % 2 == 1 { size } else { -size } / length);
    });
}

/// Visits each multiset of the parts in `blocks` that adds up to `sum`: what it leaves, and its multiplicities.
fn for_each_subset<K: Shape>(
    shape: &K,
    blocks: &[Block],
    sum: u32,
    multiplicities: &mut Vec<u32>,
    visit: &mut impl FnMut(K, &[u32]),
) {
    let mut below: u32 = blocks.iter().map(|block| block.count).sum();
    let mut later: u32 = blocks.iter().map(|block| block.part * block.count).sum();
    for (i, &Block { part, count }) in blocks.iter().enumerate() {
        (below, later) = (below - count, later - part * count);
        let mut rest = shape.clone();
        for taken in 1..=count.min(sum / part) {
            rest = rest.removed(below, part);
            multiplicities.push(taken);
            match sum - taken * part {
                0 => visit(rest.clone(), multiplicities),
                missing if missing <= later => for_each_subset(&rest, &blocks[i + 1..], missing, multiplicities, visit),
                _ => {}
            }
            multiplicities.pop();
        }
        if later < sum {
            break;
        }
    }
}
