//! Montgomery's form modulo an odd number (Montgomery, "Modular multiplication without trial division", 1985).
//!
//! For a few words, allocation and long division would cost ten times the products.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};
use smallvec::SmallVec;

use crate::cost::SUBQUADRATIC_WORDS;
use crate::integer::mul_unsigned;

/// Reduction modulo one odd word, for which R is 2⁶⁴.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    modulus: u64,
    inverse: u64,
}

impl Word {
    pub(crate) fn new(modulus: u64) -> Self {
        // An odd number is its own inverse modulo R to three bits, and Newton's step doubles them.
        let inverse = (0..5).fold(modulus, |x, _| x.wrapping_mul(2u64.wrapping_sub(modulus.wrapping_mul(x))));
        Self { modulus, inverse }
    }

    /// The residue of `a`/R, for `a` below the modulus times R.
    #[inline(always)]
    pub(crate) fn reduce(self, a: u128) -> u64 {
        let multiple = u128::from((a as u64).wrapping_mul(self.inverse)) * u128::from(self.modulus);
        let (difference, borrow) = ((a >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        std::hint::select_unpredictable(borrow, difference.wrapping_add(self.modulus), difference)
    }
}

/// Arithmetic modulo an odd m. R is the least power of 2⁶⁴ above 4m.
#[derive(Clone, Debug, PartialEq)]
pub struct Montgomery {
    modulus: BigInt,
    words: Residue,
    /// −1/m modulo R if m is long, and otherwise modulo 2⁶⁴.
    negated_inverse: BigUint,
    /// R² modulo m.
    square: Residue,
}

/// x·R modulo m, which stands for x, in as many words as R has, the lowest first.
#[derive(Clone, Debug, PartialEq)]
pub struct Residue(SmallVec<[u64; 4]>);

impl Residue {
    /// The lowest `length` words of `n`.
    fn new(n: &BigUint, length: usize) -> Self {
        let mut words = SmallVec::from_elem(0, length);
        words.iter_mut().zip(n.iter_u64_digits()).for_each(|(word, digit)| *word = digit);
        Self(words)
    }

    fn to_natural(&self) -> BigUint {
        let halves: SmallVec<[u32; 16]> = self.0.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect();
        BigUint::from_slice(&halves)
    }

    /// Whether it stands for zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }
}

impl Montgomery {
    /// Prepares for an odd `modulus` above 1.
    pub fn new(modulus: BigUint) -> Self {
        let length = (modulus.bits() + 2).div_ceil(64) as usize;
        Self {
            words: Residue::new(&modulus, length),
            negated_inverse: negated_inverse(&modulus, if length < SUBQUADRATIC_WORDS { 1 } else { length }),
            square: Residue::new(&((BigUint::one() << (128 * length)) % &modulus), length),
            modulus: modulus.into(),
        }
    }

    /// The modulus.
    pub fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    /// Zero.
    #[inline]
    pub fn zero(&self) -> Residue {
        Residue(SmallVec::from_elem(0, self.words.0.len()))
    }

    /// The image of `n`.
    pub fn residue(&self, n: &BigInt) -> Residue {
        let (magnitude, modulus, length) = (n.magnitude(), self.modulus.magnitude(), self.words.0.len());
        let plain = match magnitude {
            _ if magnitude.is_zero() => return self.zero(),
            small if small < modulus => Residue::new(small, length),
            large => Residue::new(&(large % modulus), length),
        };
        let image = self.dot([&plain, &self.square], [&self.zero(), &self.square]);
        if n.sign() == Sign::Minus { self.neg(&image) } else { image }
    }

    /// The integer in `0..m` that `a` stands for.
    pub fn lift(&self, a: &Residue) -> BigInt {
        let unit = Residue::new(&BigUint::one(), a.0.len());
        self.dot([a, &unit], [&self.zero(), &unit]).to_natural().into()
    }

    /// The sum.
    #[inline]
    pub fn add(&self, a: &Residue, b: &Residue) -> Residue {
        let mut sum = Residue(SmallVec::from_slice(&a.0));
        add_words(&mut sum.0, &b.0);
        self.reduce_once(sum)
    }

    /// The difference.
    #[inline]
    pub fn sub(&self, a: &Residue, b: &Residue) -> Residue {
        let mut difference = Residue(SmallVec::from_slice(&a.0));
        if subtract_words(&mut difference.0, &b.0) {
            add_words(&mut difference.0, &self.words.0);
        }
        difference
    }

    /// The opposite.
    #[inline]
    pub fn neg(&self, a: &Residue) -> Residue {
        self.sub(&self.zero(), a)
    }

    /// a·b + c·d, with one reduction: a multiple of m makes the sum divisible by R, and the quotient is below 2m.
    pub fn dot(&self, [a, b]: [&Residue; 2], [c, d]: [&Residue; 2]) -> Residue {
        let mut result = self.zero();
        let (out, factors) = (result.0.as_mut_slice(), [a, b, c, d].map(|factor| factor.0.as_slice()));
        // The short lengths are spelt out so that their loops are unrolled.
        match out.len() {
            1 => self.interleaved(out, factors, 1),
            2 => self.interleaved(out, factors, 2),
            3 => self.interleaved(out, factors, 3),
            length @ ..SUBQUADRATIC_WORDS => self.interleaved(out, factors, length),
            _ => result = self.subquadratic([a, b, c, d].map(Residue::to_natural)),
        }
        self.reduce_once(result)
    }

    /// Adds one row of each product and drops one word, `length` times. The running sum stays below 4m.
    #[inline(always)]
    fn interleaved(&self, out: &mut [u64], factors: [&[u64]; 4], length: usize) {
        let (out, m, [a, b, c, d]) = (&mut out[..length], &self.words.0[..length], factors.map(|f| &f[..length]));
        let inverse = self.negated_inverse.iter_u64_digits().next().unwrap_or_default();
        for (&a, &c) in a.iter().zip(c) {
            let multiple =
                out[0].wrapping_add(a.wrapping_mul(b[0])).wrapping_add(c.wrapping_mul(d[0])).wrapping_mul(inverse);
            let mut carries = [0; 3];
            for at in 0..length {
                let mut word = out[at];
                (word, carries[0]) = a.carrying_mul_add(b[at], word, carries[0]);
                (word, carries[1]) = c.carrying_mul_add(d[at], word, carries[1]);
                (word, carries[2]) = multiple.carrying_mul_add(m[at], word, carries[2]);
                out[at.saturating_sub(1)] = word;
            }
            out[length - 1] = carries.iter().sum();
        }
    }

    fn subquadratic(&self, [a, b, c, d]: [BigUint; 4]) -> Residue {
        let length = self.words.0.len();
        let sum = mul_unsigned(&a, &b) + mul_unsigned(&c, &d);
        let multiple = low_words(&mul_unsigned(&low_words(&sum, length), &self.negated_inverse), length);
        Residue::new(&((sum + mul_unsigned(&multiple, self.modulus.magnitude())) >> (64 * length)), length)
    }

    #[inline]
    fn reduce_once(&self, mut a: Residue) -> Residue {
        if a.0.iter().rev().ge(self.words.0.iter().rev()) {
            subtract_words(&mut a.0, &self.words.0);
        }
        a
    }
}

#[inline]
fn add_words(sum: &mut [u64], term: &[u64]) {
    let mut carry = false;
    sum.iter_mut().zip(term).for_each(|(word, &other)| (*word, carry) = word.carrying_add(other, carry));
}

/// Tells whether the difference is negative, and so has wrapped.
#[inline]
fn subtract_words(difference: &mut [u64], term: &[u64]) -> bool {
    let mut borrow = false;
    difference.iter_mut().zip(term).for_each(|(word, &other)| (*word, borrow) = word.borrowing_sub(other, borrow));
    borrow
}

fn low_words(n: &BigUint, length: usize) -> BigUint {
    Residue::new(n, length).to_natural()
}

/// −1/m modulo 2^(64·length), by Newton's iteration: x(2 + mx) is right to twice as many bits as x.
fn negated_inverse(m: &BigUint, length: usize) -> BigUint {
    let word = Word::new(m.iter_u64_digits().next().unwrap_or_default()).inverse.wrapping_neg();
    (1..=length.next_power_of_two().ilog2()).fold(word.into(), |x, doublings| {
        let words = length.min(1 << doublings);
        low_words(&mul_unsigned(&x, &(mul_unsigned(&low_words(m, words), &x) + 2u8)), words)
    })
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn arithmetic_agrees_with_long_division() {
        let long = 64 * SUBQUADRATIC_WORDS;
        for bits in [2, 62, 63, 64, 126, 190, 254, 255, 1000, long - 66, long - 2, long + 500] {
            // These moduli and the residues near them carry through every word.
            let m: BigInt = (BigInt::one() << bits) - 1;
            let ring = Montgomery::new(m.magnitude().clone());
            let samples = [BigInt::ZERO, BigInt::from(-1), &m - 2, &m * &m / 7, -BigInt::from(3).pow(bits as u32)];
            for (a, b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
                let (x, y) = (ring.residue(a), ring.residue(b));
                assert_eq!(ring.lift(&ring.add(&x, &y)), (a + b).mod_floor(&m));
                assert_eq!(ring.lift(&ring.sub(&x, &y)), (a - b).mod_floor(&m));
                assert_eq!(ring.dot([&x, &y], [&y, &y]), ring.residue(&(a * b + b * b)));
            }
        }
    }
}
