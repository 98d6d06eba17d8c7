//! Exact convolutions of lists of natural numbers, by transforms modulo as few primes as their size asks for.
//!
//! A result leaves as the multipliers of Bernstein and Sorenson's explicit Chinese remainder theorem (2007): it is
//! Σ yᵢ·P/pᵢ − q·P, where P is the product of the primes. So its residue modulo anything is one short sum of products.

use std::ops::Range;
use std::sync::{Arc, PoisonError, RwLock};

use girard_ring::{BigInt, Control, Error, Quantity, Result};

use crate::integer::word_at;
use crate::lanes::{Lanes, OnePrime, WIDTH, transform_primes};
use crate::vector::InstructionSet;
use crate::{Modulus, cost};

/// The most coefficients in a transform.
const MAX_LEN: usize = 1 << 30;
/// The least, which is one square block.
pub(crate) const MIN_LEN: usize = WIDTH * WIDTH;
/// Each of the first thousand primes has more bits than this.
const PRIME_BITS: f64 = 49.9;
/// Numbers are cut into digits that are below every prime.
const DIGIT_BITS: usize = 49;
/// The lengths, in vectors, for which the roots of unity are kept. Beyond them, they cost little beside a product.
const KEPT_LENGTHS: [usize; 3] = [1 << 7, 1 << 10, 1 << 13];
/// 2⁵²: the low bits of a float from there to its double spell the excess.
const INTEGERS: f64 = (1u64 << 52) as f64;

/// The values of a list modulo each prime in turn, in one piece or two.
pub(crate) type Values = Vec<Vec<Lanes>>;

/// The primes that sums of so many `terms` take, each a product of two numbers of so many `bits`.
pub(crate) fn prime_count(bits: usize, terms: usize) -> usize {
    // A sum below P/4 is far from where q would be rounded the wrong way.
    ((2 * bits + terms.next_power_of_two().ilog2() as usize + 2) as f64 / PRIME_BITS).ceil() as usize
}

#[derive(Debug)]
struct Basis {
    len: usize,
    primes: Vec<OnePrime>,
    /// P/pᵢ for each prime, and then −P.
    weights: Vec<BigInt>,
    /// The inverse of P/pᵢ modulo pᵢ.
    inverses: Vec<u64>,
}

impl Basis {
    fn new(count: usize, len: usize, instructions: InstructionSet) -> Self {
        let primes: Vec<Modulus> = transform_primes(MAX_LEN).take(count).collect();
        let product: BigInt = primes.iter().map(|p| p.get()).product();
        let weights: Vec<BigInt> = primes.iter().map(|p| &product / p.get()).chain([-&product]).collect();
        let inverse = |(p, weight): (&Modulus, _)| p.inverse(p.reduce_big(weight)).expect("the primes are distinct");
        let inverses = primes.iter().zip(&weights).map(inverse).collect();
        Self { len, primes: primes.iter().map(|&p| OnePrime::new(p, len, instructions)).collect(), weights, inverses }
    }

    fn shared(count: usize, len: usize, control: &Control) -> Arc<Self> {
        static KEPT: RwLock<Vec<Arc<Basis>>> = RwLock::new(Vec::new());

        let Some(len) = KEPT_LENGTHS.into_iter().find(|&kept| len <= kept) else {
            let mut basis = Self::new(count, len.next_power_of_two(), InstructionSet::fastest());
            basis.primes.iter_mut().for_each(|prime| prime.batch.control = Some(control.clone()));
            return Arc::new(basis);
        };
        let fits = |basis: &&Arc<Self>| (basis.primes.len(), basis.len) == (count, len);
        let kept = KEPT.read().unwrap_or_else(PoisonError::into_inner).iter().find(fits).cloned();
        kept.unwrap_or_else(|| {
            let basis = Arc::new(Self::new(count, len, InstructionSet::fastest()));
            KEPT.write().unwrap_or_else(PoisonError::into_inner).push(Arc::clone(&basis));
            basis
        })
    }
}

/// Convolutions of one size.
///
/// They are taken modulo xⁿ − 1, for a power of two n. A length a little above n adds a short factor of xⁿ + 1.
#[derive(Clone, Debug)]
pub struct Convolution {
    basis: Arc<Basis>,
    bits: usize,
    /// The length in vectors of each piece, with its node in the tree of the transform.
    pieces: [(usize, usize); 2],
}

impl Convolution {
    /// For results of `len` entries, each a sum of so many `terms`. A power of two from [`MIN_LEN`] up wraps exactly.
    pub(crate) fn new(len: usize, terms: usize, bits: usize, control: &Control) -> Result<Self> {
        let count = prime_count(bits, terms);
        control.admit(Quantity::Bytes, cost::convolution_bytes(len, count))?;
        if len > MAX_LEN {
            return Err(Error::Overflow("the length of a product"));
        }
        let vectors = len.max(MIN_LEN).div_ceil(WIDTH);
        let main = 1 << vectors.ilog2();
        let pieces = match (vectors - main).next_power_of_two().max(WIDTH).max(main / 8) {
            _ if vectors == main => [(main, 0), (0, 0)],
            extra if extra < main => [(main, 0), (extra, main / extra)],
            _ => [(2 * main, 0), (0, 0)],
        };
        Ok(Self { basis: Basis::shared(count, vectors, control), bits, pieces })
    }

    /// What the multipliers of a result multiply.
    pub(crate) fn weights(&self) -> &[BigInt] {
        &self.basis.weights
    }

    /// The results of `job` for each prime, which threads share if the transforms are long.
    fn for_each_prime<T: Send>(&self, control: &Control, job: impl Fn(usize, &OnePrime) -> T + Sync) -> Result<Vec<T>> {
        let primes = &self.basis.primes;
        control
            .workers(cost::transforms(WIDTH * self.pieces[0].0, primes.len()))
            .map(primes.len(), |i| Ok(job(i, &primes[i])))
    }

    /// The values of a list of `numbers`, each of as many words as the bits take.
    pub(crate) fn forward(&self, numbers: &[u64], control: &Control) -> Result<Values> {
        let digits: Vec<_> =
            (0..self.bits).step_by(DIGIT_BITS).map(|at| digits(numbers, self.bits.div_ceil(64), at)).collect();
        let [(main, _), (extra, node)] = self.pieces;
        self.for_each_prime(control, |_, prime| {
            let (batch, p, mut weight) = (&prime.batch, prime.prime(), 1);
            let mut values = Vec::with_capacity(main + extra);
            values.extend_from_slice(&digits[0]);
            for digit in &digits[1..] {
                weight = p.mul(weight, 1 << DIGIT_BITS);
                batch.add_scaled(&mut values, digit, prime.splat(weight));
            }
            let short = (extra > 0).then(|| batch.wrap(&values, extra, node));
            if values.len() > main {
                values = batch.wrap(&values, main, 0);
            }
            values.resize(main, Lanes::ZERO);
            prime.forward(&mut values, 0);
            if let Some(mut short) = short {
                prime.forward(&mut short, node);
                values.extend(short);
            }
            values
        })
    }

    /// The entries in `range` of the sum of the convolutions of the `pairs`, as multipliers.
    pub(crate) fn backward(
        &self,
        pairs: &[[&Values; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Multipliers> {
        let ([(main, _), (extra, node)], vectors) = (self.pieces, range.start / WIDTH..range.end.div_ceil(WIDTH));
        let residues = self.for_each_prime(control, |i, prime| {
            let (batch, p, mut sum) = (&prime.batch, prime.prime(), vec![Lanes::ZERO; main + extra]);
            pairs.iter().for_each(|[a, b]| batch.add_products(&mut sum, &a[i], &b[i]));
            let (low, high) = sum.split_at_mut(main);
            prime.backward(low, 0);
            if extra > 0 {
                // The sum is low + (xⁿ − 1)·high, and the short piece gives low − 2·high.
                prime.backward(high, node);
                batch.scale(high, prime.splat(p.neg(node as u64 / 2)));
                batch.add_scaled(high, &batch.wrap(low, extra, node), prime.splat(p.get().div_ceil(2)));
                batch.add_scaled(low, high, prime.splat(p.neg(1)));
            }
            let over_length = p.get() - (p.get() >> (WIDTH * main).ilog2());
            batch.scale(&mut sum[vectors.clone()], prime.splat(p.mul(over_length, self.basis.inverses[i])));
            (p.get() as f64, sum)
        })?;
        control.check().map(|()| Multipliers { residues, range })
    }
}

/// The digits that start at bit `position` of `numbers` that have `width` words each.
fn digits(numbers: &[u64], width: usize, position: usize) -> Vec<Lanes> {
    let mut digits = vec![Lanes::ZERO; (numbers.len() / width).div_ceil(WIDTH)];
    let float = |word: u64| f64::from_bits(word & ((1 << DIGIT_BITS) - 1) | INTEGERS.to_bits()) - INTEGERS;
    for (digits, numbers) in digits.iter_mut().zip(numbers.chunks(WIDTH * width)) {
        if width == 1 {
            digits.0.iter_mut().zip(numbers).for_each(|(digit, number)| *digit = float(number >> position));
        } else {
            digits
                .0
                .iter_mut()
                .zip(numbers.chunks_exact(width))
                .for_each(|(digit, n)| *digit = float(word_at(n, position)));
        }
    }
    digits
}

/// Each prime, with the yᵢ of the results modulo it.
pub(crate) struct Multipliers {
    residues: Vec<(f64, Vec<Lanes>)>,
    range: Range<usize>,
}

impl Multipliers {
    /// Fills `width` words for each result. `combine` gets the multipliers of eight of them, all below 2⁵¹, and a lane.
    #[inline(always)]
    pub(crate) fn combine(
        &self,
        width: usize,
        mut combine: impl FnMut(&mut [u64], &[[u64; WIDTH]], usize),
    ) -> Vec<u64> {
        let Self { residues, range } = self;
        let (mut results, mut multipliers) = (vec![0; range.len() * width], vec![[0; WIDTH]; residues.len() + 1]);
        let word = |a: f64| (a + INTEGERS).to_bits() - INTEGERS.to_bits();
        for vector in range.start / WIDTH..range.end.div_ceil(WIDTH) {
            let mut quotients = [0.0; WIDTH];
            for ((p, residues), multipliers) in residues.iter().zip(&mut multipliers) {
                let (positive, reciprocal) = (residues[vector].0.map(|y| y + p), p.recip());
                quotients.iter_mut().zip(positive).for_each(|(quotient, y)| *quotient += y * reciprocal);
                *multipliers = positive.map(word);
            }
            multipliers[residues.len()] = quotients.map(word);
            for k in range.start.max(WIDTH * vector)..range.end.min(WIDTH * (vector + 1)) {
                combine(&mut results[(k - range.start) * width..][..width], &multipliers, k % WIDTH);
            }
        }
        results
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_gives_the_exact_convolution() {
        let (mut random, control) = (fastrand::Rng::with_seed(1629), Control::new());
        for instructions in InstructionSet::available() {
            for (left, right, bits) in [(1, 1, 1), (33, 32, 20), (70, 70, 49), (300, 260, 64), (3000, 1500, 59)] {
                let mut list = |len| (0..len).map(|_| (u64::MAX >> (64 - bits)) - random.u64(..2)).collect::<Vec<_>>();
                let (f, g, len) = (list(left), list(right), left + right - 1);
                let basis = Arc::new(Basis::new(prime_count(bits, right), 1024, instructions));
                let plan = Convolution { basis, ..Convolution::new(len, right, bits, &control).unwrap() };
                let (m, [a, b]) = (Modulus::new(u64::MAX - 58), [&f, &g].map(|f| plan.forward(f, &control).unwrap()));
                let weights: Vec<u64> = plan.weights().iter().map(|weight| m.reduce_big(weight)).collect();
                let found = plan.backward(&[[&a, &b]], 0..len, &control).unwrap().combine(1, |out, y, lane| {
                    out[0] = m.sum_of_products(y.iter().zip(&weights).map(|(y, &weight)| (y[lane], weight)));
                });
                let pairs =
                    |k: usize| (0..right).filter_map(|j| Some((*f.get(k.checked_sub(j)?)?, g[j]))).collect::<Vec<_>>();
                assert!((0..len).all(|k| found[k] == m.sum_of_products(pairs(k).into_iter())));
            }
        }
    }
}
