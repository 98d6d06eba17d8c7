//! Montgomery's form modulo an odd number (Montgomery, "Modular multiplication without trial division", 1985).
//!
//! For a few words, allocation and long division would cost ten times the products.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};
use smallvec::SmallVec;

use crate::cost::SUBQUADRATIC_WORDS;
use crate::integer::{from_limbs, mul_unsigned, word_at};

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

/// Arithmetic modulo an odd m. R has one word more than m, so a sum of any number of products is reduced once.
#[derive(Clone, Debug, PartialEq)]
pub struct Montgomery {
    modulus: BigInt,
    words: Residue,
    /// −1/m modulo 2⁶⁴ and, if m is long, modulo R.
    negated_inverse: (u64, BigUint),
    /// R² modulo m.
    square: Residue,
}

/// x·R modulo m, which stands for x, in as many words as m has, the lowest first.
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
        from_limbs(&self.0)
    }

    /// Whether it stands for zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }
}

/// Runs `body` with a `width` and the `scratch` that it needs. The short widths are spelt out, to unroll their loops.
macro_rules! unrolled {
    ($words:expr, |$width:pat_param, $scratch:ident| $body:expr) => {
        unrolled!($words, |$width, $scratch| $body; 2, 3, 4)
    };
    ($words:expr, |$width:pat_param, $scratch:ident| $body:expr; $($short:literal),*) => {
        match $words {
            $($short => {
                let ($width, $scratch) = ($short, &mut [0; 3 * $short + 1][..]);
                $body
            })*
            long => {
                let ($width, $scratch) = (long, &mut smallvec::SmallVec::<[u64; 32]>::from_elem(0, 3 * long + 1)[..]);
                $body
            }
        }
    };
}

pub(crate) use unrolled;

impl Montgomery {
    /// Prepares for an odd `modulus` above 1.
    pub fn new(modulus: BigUint) -> Self {
        let length = modulus.iter_u64_digits().len();
        let inverse = negated_inverse(&modulus, if length < SUBQUADRATIC_WORDS { 1 } else { length + 1 });
        Self {
            words: Residue::new(&modulus, length),
            negated_inverse: (inverse.iter_u64_digits().next().unwrap_or_default(), inverse),
            square: Residue::new(&((BigUint::one() << (128 * (length + 1))) % &modulus), length),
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
        self.add_words(&mut sum.0, &b.0, false);
        sum
    }

    /// The difference.
    #[inline]
    pub fn sub(&self, a: &Residue, b: &Residue) -> Residue {
        let mut difference = Residue(SmallVec::from_slice(&a.0));
        self.subtract_words(&mut difference.0, &b.0);
        difference
    }

    /// The opposite.
    #[inline]
    pub fn neg(&self, a: &Residue) -> Residue {
        self.sub(&self.zero(), a)
    }

    /// a·b + c·d, with one reduction: a multiple of m makes the sum divisible by R, and the quotient is below 2m.
    pub fn dot(&self, [a, b]: [&Residue; 2], [c, d]: [&Residue; 2]) -> Residue {
        if a.0.len() >= SUBQUADRATIC_WORDS {
            return self.subquadratic([a, b, c, d].map(Residue::to_natural));
        }
        let (mut result, pairs) = (self.zero(), [(&a.0[..], &b.0[..]), (&c.0[..], &d.0[..])]);
        unrolled!(a.0.len(), |_, scratch| self.add_dot(&mut result.0, pairs.into_iter(), scratch); 1, 2, 3, 4);
        result
    }

    fn subquadratic(&self, [a, b, c, d]: [BigUint; 4]) -> Residue {
        let (modulus, length) = (self.modulus.magnitude(), self.words.0.len() + 1);
        let sum = mul_unsigned(&a, &b) + mul_unsigned(&c, &d);
        let multiple = low_words(&mul_unsigned(&low_words(&sum, length), &self.negated_inverse.1), length);
        let quotient = (sum + mul_unsigned(&multiple, modulus)) >> (64 * length);
        Residue::new(&if quotient < *modulus { quotient } else { quotient - modulus }, length - 1)
    }
}

/// The same arithmetic on bare words. A `scratch` has three times as many as m, and one more.
impl Montgomery {
    pub(crate) fn words(&self) -> &[u64] {
        &self.words.0
    }

    pub(crate) fn square(&self) -> &[u64] {
        &self.square.0
    }

    /// Adds `term` to `sum`, and with a `carry` also the power of 2⁶⁴ above them. The total must be below 2m.
    #[inline(always)]
    pub(crate) fn add_words(&self, sum: &mut [u64], term: &[u64], carry: bool) {
        let m = &self.words.0[..sum.len()];
        if add_words(sum, term) | carry || sum.iter().rev().ge(m.iter().rev()) {
            subtract_words(sum, m);
        }
    }

    #[inline(always)]
    pub(crate) fn subtract_words(&self, difference: &mut [u64], term: &[u64]) {
        if subtract_words(difference, term) {
            add_words(difference, &self.words.0);
        }
    }

    /// Adds the products of the `pairs` to `result`.
    #[inline(always)]
    pub(crate) fn add_dot<'a>(
        &self,
        result: &mut [u64],
        pairs: impl Iterator<Item = (&'a [u64], &'a [u64])>,
        scratch: &mut [u64],
    ) {
        let width = scratch.len() / 3;
        scratch.fill(0);
        let (sum, carries) = scratch.split_at_mut(2 * width + 1);
        for (a, b) in pairs {
            for (i, &a) in a[..width].iter().enumerate() {
                carries[i] += u64::from(add_row(&mut sum[i..=i + width], a, b, false));
            }
        }
        add_words(&mut sum[width + 1..], carries);
        self.add_reduced(&mut result[..width], sum);
    }

    /// The form in which [`add_short_dot`](Self::add_short_dot) takes a `weight`, to reduce a product of two residues.
    pub(crate) fn short_weight(&self, weight: &BigInt) -> Vec<u64> {
        let (width, mut reduced) = (self.words.0.len(), vec![0; self.words.0.len()]);
        let residue = num_integer::Integer::mod_floor(weight, &self.modulus);
        self.add_reduced(&mut reduced, &mut Residue::new(residue.magnitude(), 2 * width).0);
        reduced
    }

    /// Adds Σ y·weight/2⁶⁴ to `result`, for multipliers y whose sum fits a word.
    #[inline(always)]
    pub(crate) fn add_short_dot<'a>(
        &self,
        result: &mut [u64],
        pairs: impl Iterator<Item = (u64, &'a [u64])>,
        scratch: &mut [u64],
    ) {
        let width = scratch.len() / 3;
        let sum = &mut scratch[..=width];
        sum.fill(0);
        for (y, weight) in pairs {
            add_row(sum, y, weight, false);
        }
        self.add_reduced(&mut result[..width], sum);
    }

    /// Adds to `result` the residue of `sum` over 2⁶⁴ for each word that it has more than m. That must be below m.
    #[inline(always)]
    fn add_reduced(&self, result: &mut [u64], sum: &mut [u64]) {
        let (width, mut carry) = (result.len(), false);
        let rounds = sum.len() - width;
        for i in 0..rounds {
            let multiple = sum[i].wrapping_mul(self.negated_inverse.0);
            carry = add_row(&mut sum[i..=i + width], multiple, &self.words.0, carry);
        }
        self.add_words(&mut sum[rounds..], &[], carry);
        self.add_words(result, &sum[rounds..], false);
    }

    /// The inverse, by Kaliski's binary algorithm (1995), which keeps a·s = ±v·2ᵏ, a·r = ∓u·2ᵏ and m = u·s + v·r.
    pub(crate) fn inverse(&self, a: &[u64]) -> Option<Vec<u64>> {
        let (mut u, mut v, mut r, mut s) = (self.words.0.to_vec(), a.to_vec(), vec![0; a.len()], vec![0; a.len()]);
        let (mut k, mut is_negative) = (0, false);
        s[0] = 1;
        while v.iter().any(|&word| word != 0) {
            let shift = v[0].trailing_zeros().min(63) as usize;
            (0..a.len()).for_each(|at| v[at] = word_at(&v[at..], shift));
            r.iter_mut().fold(0, |low, word| {
                let raised = u128::from(*word) << shift;
                *word = raised as u64 | low;
                (raised >> 64) as u64
            });
            k += shift;
            if v[0] & 1 == 1 {
                if v.iter().rev().lt(u.iter().rev()) {
                    (u, v, r, s, is_negative) = (v, u, s, r, !is_negative);
                }
                subtract_words(&mut v, &u);
                add_words(&mut s, &r);
            }
        }
        let (modulus, mut inverse) = (self.modulus.magnitude(), vec![0; a.len()]);
        let magnitude = Residue::new(&((from_limbs(&r) << (128 * (a.len() + 1) - k)) % modulus), a.len());
        if is_negative {
            self.add_words(&mut inverse, &magnitude.0, false)
        } else {
            self.subtract_words(&mut inverse, &magnitude.0)
        }
        from_limbs(&u).is_one().then_some(inverse)
    }
}

/// Adds `a`·`b` to `sum`, and a `carry` to its last word, which is the one beyond `b`. Tells whether that overflows.
#[inline(always)]
fn add_row(sum: &mut [u64], a: u64, b: &[u64], carry: bool) -> bool {
    let (width, mut high) = (sum.len() - 1, 0);
    for (word, &b) in sum.iter_mut().zip(&b[..width]) {
        (*word, high) = a.carrying_mul_add(b, *word, high);
    }
    let overflow;
    (sum[width], overflow) = sum[width].carrying_add(high, carry);
    overflow
}

/// Tells whether the sum has wrapped.
#[inline(always)]
fn add_words(sum: &mut [u64], term: &[u64]) -> bool {
    let mut carry = false;
    sum.iter_mut().zip(term).for_each(|(word, &other)| (*word, carry) = word.carrying_add(other, carry));
    carry
}

/// Tells whether the difference is negative, and so has wrapped.
#[inline(always)]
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
        for bits in [2, 62, 63, 64, 128, 190, 255, 256, 1000, long - 64, long - 2, long + 500] {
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
