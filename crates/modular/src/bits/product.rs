//! Products, by Karatsuba and Ofman's method (1962) down to the schoolbook's.

use girard_ring::{Control, Quantity, Result};

use super::{HasCarryless, Sum, add_to, carryless};
use crate::cost::{self, CARRYLESS_WORDS};
use crate::dense::trim;

/// A product of so many words takes long enough to ask whether the job goes on.
const CHECKED_WORDS: usize = 1 << 10;

pub(crate) fn mul(f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
    mul_with(HasCarryless::detect(), f, g, control)
}

fn mul_with(proof: Option<HasCarryless>, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
    let mut product = vec![0; f.len() + g.len()];
    let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
    if std::ptr::eq(f, g) {
        carryless!(proof, square(&mut product, f));
    } else {
        if short.len() >= CHECKED_WORDS {
            control.admit(Quantity::Steps, cost::carryless_product(64 * long.len(), 64 * short.len()))?;
        }
        let mut scratch = vec![0; if short.len() < CARRYLESS_WORDS { 0 } else { 8 * short.len() }];
        Karatsuba { proof, control }.add_product(&mut product, long, short, &mut scratch)?;
    }
    Ok(trim(product))
}

struct Karatsuba<'a> {
    proof: Option<HasCarryless>,
    control: &'a Control,
}

impl Karatsuba<'_> {
    /// Adds `long`·`short` to `sum`.
    fn add_product(&self, sum: &mut [u64], long: &[u64], short: &[u64], scratch: &mut [u64]) -> Result<()> {
        if short.len() < CARRYLESS_WORDS {
            carryless!(self.proof, add_schoolbook(&mut sum[..long.len() + short.len()], long, short));
            return Ok(());
        }
        if long.len() >= CHECKED_WORDS {
            self.control.check()?;
        }
        let half = long.len().div_ceil(2);
        if short.len() <= half {
            for (k, run) in long.chunks(short.len()).enumerate() {
                self.add_product(&mut sum[k * short.len()..], short, run, scratch)?;
            }
            return Ok(());
        }
        let ((a, b), (c, d)) = (long.split_at(half), short.split_at(half));
        let (part, scratch) = scratch.split_at_mut(2 * half);
        for (offset, f, g) in [(0, a, c), (half, b, d)] {
            part.fill(0);
            self.add_product(part, f, g, scratch)?;
            add_to(&mut sum[offset..], part);
            add_to(&mut sum[offset + half..], part);
        }
        let (left, right) = part.split_at_mut(half);
        for (both, low, high) in [(&mut *left, a, b), (&mut *right, c, d)] {
            both.copy_from_slice(low);
            add_to(both, high);
        }
        self.add_product(&mut sum[half..], left, right, scratch)
    }
}

/// Adds the product to `sum`, as far as that reaches.
#[inline(always)]
pub(crate) fn add_schoolbook<S: Sum>(sum: &mut [u64], f: &[u64], g: &[u64]) {
    let mut high = 0;
    for (k, word) in sum.iter_mut().enumerate() {
        let (mut column, top) = (S::zero(), g.len().min(k + 1));
        for (&a, &b) in f.get(k + 1 - top..).unwrap_or_default().iter().zip(g[..top].iter().rev()) {
            column.add_product(a, b);
        }
        *word ^= column.get() as u64 ^ high;
        high = (column.get() >> 64) as u64;
    }
}

/// A square has no mixed terms.
#[inline(always)]
fn square<S: Sum>(product: &mut [u64], f: &[u64]) {
    for (pair, &a) in product.as_chunks_mut().0.iter_mut().zip(f) {
        let square = S::product(a, a);
        *pair = [square as u64, (square >> 64) as u64];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bits::add_shifted;

    #[test]
    fn the_instruction_and_the_portable_product_agree_with_shifts() {
        let (mut random, control) = (fastrand::Rng::with_seed(1629), Control::new());
        for (left, right) in [(0, 2), (1, 1), (5, 3), (33, 33), (101, 52), (70, 300), (129, 65)] {
            let mut list =
                |len| (0..len).map(|k| if k % 3 == 0 { u64::MAX } else { random.u64(..) }).collect::<Vec<_>>();
            let (f, other) = (list(left), list(right));
            for (g, proof) in [&f, &other].into_iter().flat_map(|g| [(g, HasCarryless::detect()), (g, None)]) {
                let mut expected = vec![0; f.len() + g.len()];
                (0..64 * left)
                    .filter(|k| f[k / 64] >> (k % 64) & 1 == 1)
                    .for_each(|k| add_shifted(&mut expected, g, k));
                assert_eq!(mul_with(proof, &f, g, &control).unwrap(), trim(expected));
            }
        }
    }
}
