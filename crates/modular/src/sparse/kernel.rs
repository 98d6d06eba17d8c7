//! Any field of the [kernels](crate::field), with its elements as values.

use std::sync::Arc;

use fastrand::Rng;
use girard_ring::{BigInt, BigRational, Control, Error, Result};
use smallvec::{SmallVec, smallvec};

use super::field::{Field, Word};
use super::{Attempt, Stop, Tower};
use crate::Modulus;
use crate::field::{self, Presented};
use crate::integer::from_limbs;

type Words = SmallVec<[u64; 2]>;

pub(super) struct Kernel {
    field: Arc<dyn field::Field>,
    /// The prime, if it is one word. Only then may digits be fractions.
    prime: Option<Word>,
    /// The words of a digit, and of all the digits of an element.
    digit_words: usize,
    element_words: usize,
    one: Words,
}

impl Kernel {
    fn new(field: Arc<dyn field::Field>) -> Self {
        let modulus = field.modulus();
        let (prime, digit_words) = (u64::try_from(&modulus).ok(), modulus.iter_u64_digits().len());
        let (element_words, one) = (digit_words * field.degree(), field.one().into());
        Self { field, prime: prime.map(|p| Word(Modulus::new(p))), digit_words, element_words, one }
    }

    /// A `tower` over GF(p).
    pub(super) fn finite(tower: &Tower) -> Result<Self> {
        let too_long = || Error::Unavailable("the elements of this finite field are too long".into());
        Ok(Self::new(Arc::clone(Presented::of(&tower.presentation()).ok_or_else(too_long)?.field())))
    }

    /// The reduction of a `tower` over Q, which is a product of fields for all but a few primes.
    pub(super) fn reduction(tower: &Tower, p: Modulus) -> Attempt<Self> {
        let mut kernel = Self::new(Arc::new(p));
        for level in 0..tower.degrees().len() {
            let relation = tower.relation(level).iter().map(|c| kernel.element(c)).collect::<Attempt<Vec<_>>>()?;
            kernel = Self::new(field::extension(kernel.field, flat(&relation)));
        }
        Ok(kernel)
    }

    /// A monic irreducible polynomial of this `degree`.
    pub(super) fn random_irreducible(&self, degree: usize, random: &mut Rng, control: &Control) -> Result<Vec<Words>> {
        Ok(self.split(&self.field.random_irreducible(degree, random, control)?))
    }

    fn split(&self, f: &[u64]) -> Vec<Words> {
        f.chunks_exact(self.one.len()).map(Words::from_slice).collect()
    }
}

fn flat(f: &[Words]) -> Vec<u64> {
    f.iter().flatten().copied().collect()
}

/// The kernels report an element without an inverse as unavailable.
fn attempt<T>(outcome: Result<T>) -> Attempt<T> {
    outcome.map_err(|error| if matches!(error, Error::Unavailable(_)) { Stop::Unlucky } else { error.into() })
}

impl Field for Kernel {
    type Element = Words;

    fn zero(&self) -> Words {
        smallvec![0; self.one.len()]
    }

    fn one(&self) -> Words {
        self.one.clone()
    }

    fn is_zero(&self, a: &Words) -> bool {
        a.iter().all(|&word| word == 0)
    }

    fn add(&self, a: &Words, b: &Words) -> Words {
        let mut sum = Words::from_slice(a);
        self.field.add_to(&mut sum, b);
        sum
    }

    fn sub(&self, a: &Words, b: &Words) -> Words {
        let mut difference = Words::from_slice(a);
        self.field.subtract_from(&mut difference, b);
        difference
    }

    fn mul(&self, a: &Words, b: &Words) -> Words {
        let mut product = self.zero();
        self.field.convolve(&mut product, a, b, 0);
        product
    }

    fn inverse(&self, a: &Words) -> Attempt<Words> {
        if *a == self.one { Ok(self.one()) } else { self.field.invert(a).map(Words::from).ok_or(Stop::Unlucky) }
    }

    fn random(&self, random: &mut Rng) -> Words {
        self.field.random_elements(1, random).into()
    }

    fn element(&self, digits: &[BigRational]) -> Attempt<Words> {
        let mut words = vec![0; self.element_words];
        for (slot, digit) in words.chunks_exact_mut(self.digit_words).zip(digits.chunks(1)) {
            match self.prime {
                Some(prime) => slot[0] = prime.element(digit)?,
                None => slot.iter_mut().zip(digit[0].numer().iter_u64_digits()).for_each(|(word, own)| *word = own),
            }
        }
        Ok(self.field.of_words(words).into())
    }

    fn digits(&self, a: &Words) -> Vec<BigInt> {
        self.field.to_words(a.to_vec()).chunks_exact(self.digit_words).map(|digit| from_limbs(digit).into()).collect()
    }

    fn cost(&self) -> f64 {
        self.field.costs().dot(1)
    }

    /// The middle coefficient of a product, which is reduced once.
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Words, &'a Words)>) -> Words {
        let (mut f, mut g) = (SmallVec::<[u64; 64]>::new(), SmallVec::<[u64; 64]>::new());
        for (a, b) in pairs {
            f.extend_from_slice(a);
            g.extend(b.iter().rev().copied());
        }
        g.reverse();
        let mut sum = self.zero();
        if let Some(middle) = (f.len() / self.one.len()).checked_sub(1) {
            self.field.convolve(&mut sum, &f, &g, middle);
        }
        sum
    }

    fn product(&self, f: &[Words], g: &[Words], control: &Control) -> Result<Vec<Words>> {
        Ok(self.split(self.field.significant(&self.field.multiply(&flat(f), &flat(g), control)?)))
    }

    fn div_rem(&self, f: &[Words], g: &[Words], control: &Control) -> Attempt<(Vec<Words>, Vec<Words>)> {
        let (quotient, remainder) = attempt(self.field.quotient_and_remainder(flat(f), &flat(g), control))?;
        Ok((self.split(&quotient), self.split(&remainder)))
    }

    fn gcd(&self, f: &[Words], g: &[Words], control: &Control) -> Attempt<Vec<Words>> {
        Ok(self.split(&attempt(self.field.gcd(&flat(f), &flat(g), control))?))
    }

    fn inverse_modulo(&self, f: &[Words], g: &[Words], control: &Control) -> Attempt<Vec<Words>> {
        let [gcd, inverse, _] = attempt(self.field.extended_gcd(&flat(f), &flat(g), control))?;
        super::lucky_if(self.field.len(&gcd) == 1).map(|()| self.split(&inverse))
    }
}
