//! Products of word polynomials with runs of consecutive keys, several terms at a time.
//!
//! One factor is cut into blocks of consecutive keys and the other is read through a sliding frame of that width.
//! A block and a frame give products of one key, which are summed in registers before memory is touched.

use super::windows::{Accumulator, Products};
use crate::multivariate::packing::{Key, Packed};

const WIDTH: usize = 4;

pub(super) type Block = [i64; WIDTH];

pub(super) struct Blocks;

impl Accumulator for Blocks {
    type Factor = Block;
    type Sum = i128;

    fn zero(&self) -> i128 {
        0
    }

    fn is_zero(&self, sum: &i128) -> bool {
        *sum == 0
    }

    #[inline]
    fn add_product(&self, sum: &mut i128, a: &Block, b: &Block) {
        *sum += a.iter().zip(b).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum::<i128>();
    }
}

/// The same sum of products in blocks, if the runs are so long that it pays.
pub(super) fn in_blocks(words: &Products<i64>) -> Option<Products<Block>> {
    /// Factors shorter than this do not repay the rearrangement.
    const ROWS: u64 = 64;
    if words.density() < 1.0 || words.row_count() < ROWS * words.pairs().len() as u64 {
        return None;
    }
    let blocks = Products::new(words.pairs().iter().map(|[f, g]| [blocks(f), frames(g)]).collect());
    (blocks.count() as f64 <= 0.6 * words.count() as f64).then_some(blocks)
}

/// Disjoint blocks, where that of the key k has the coefficients of k, k + 1, ….
fn blocks(f: &Packed<i64>) -> Packed<Block> {
    let mut blocks: Vec<(Key, Block)> = Vec::new();
    for (key, &c) in f.iter().rev() {
        match blocks.last_mut() {
            Some((least, block)) if key - *least < WIDTH as Key => block[(key - *least) as usize] = c,
            _ => blocks.push((key, std::array::from_fn(|at| if at == 0 { c } else { 0 }))),
        }
    }
    blocks.into_iter().rev().collect()
}

/// All the frames that are not zero, where that of the key k has the coefficients of k, k − 1, ….
fn frames(g: &Packed<i64>) -> Packed<Block> {
    let mut frames = Packed::with_capacity(2 * g.len());
    for (key, &c) in g.iter() {
        for frame in (key..key + WIDTH as Key).rev() {
            if frames.keys.last().is_none_or(|&last| last > frame) {
                frames.push(frame, [0; WIDTH]);
            }
        }
        frames.coefficients.iter_mut().rev().take(WIDTH).enumerate().for_each(|(at, frame)| frame[at] = c);
    }
    frames
}
