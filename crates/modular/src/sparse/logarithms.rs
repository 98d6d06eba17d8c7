//! A small finite field, whose elements are held as their logarithms and added by Zech's table.

use fastrand::Rng;
use girard_ring::{BigInt, BigRational};

use super::algebra::Algebra;
use super::field::{Field, Word};
use super::{Attempt, lucky_if};
use crate::Modulus;

/// Stands for the logarithm of zero.
const ZERO: u32 = u32::MAX;

pub(super) struct Logarithms {
    prime: Modulus,
    rank: usize,
    /// The order of the multiplicative group.
    units: u32,
    /// The number of each power of the generator, whose digits in base p are those of the element.
    numbers: Vec<u32>,
    /// The logarithm of the element with each number.
    logarithms: Vec<u32>,
    /// The logarithm of 1 plus each power.
    zech: Vec<u32>,
}

impl Logarithms {
    /// The tables of a `field` of characteristic `prime`, below 2^11, and of fewer than 2^31 elements.
    pub(super) fn new(field: &Algebra<Word>, prime: Modulus, random: &mut Rng) -> Self {
        let (p, rank) = (prime.get() as u32, field.rank());
        let units = p.pow(rank as u32) - 1;
        let generator = generator(field, units, random);
        let row = |at| field.mul(&generator, &field.monomial(at)).into_iter().map(|c| c as u32).collect();
        let matrix: Vec<Vec<u32>> = (0..rank).map(row).collect();
        let (mut numbers, mut logarithms) = (Vec::with_capacity(units as usize), vec![ZERO; units as usize + 1]);
        let (mut power, mut next) = (vec![0_u32; rank], vec![0; rank]);
        power[0] = 1;
        for k in 0..units {
            let number = power.iter().rev().fold(0, |high, digit| high * p + digit);
            numbers.push(number);
            logarithms[number as usize] = k;
            for (digit, row) in power.iter().zip(&matrix) {
                next.iter_mut().zip(row).for_each(|(sum, c)| *sum += digit * c);
            }
            power.iter_mut().zip(&mut next).for_each(|(digit, sum)| *digit = std::mem::take(sum) % p);
        }
        let zech =
            numbers.iter().map(|n| logarithms[if n % p == p - 1 { n + 1 - p } else { n + 1 } as usize]).collect();
        Self { prime, rank, units, numbers, logarithms, zech }
    }

    fn wrapped(&self, sum: u32) -> u32 {
        sum.min(sum.wrapping_sub(self.units))
    }
}

fn generator(field: &Algebra<Word>, units: u32, random: &mut Rng) -> Vec<u64> {
    let divisors = (1..=units.isqrt()).filter(|&d| units.is_multiple_of(d)).flat_map(|d| [d, units / d]);
    let primes: Vec<u32> = divisors.filter(|&d| crate::is_prime(d.into())).collect();
    loop {
        let a = field.random_unit(random);
        if primes.iter().all(|q| field.pow(&a, (units / q) as usize) != field.one()) {
            return a;
        }
    }
}

impl Field for Logarithms {
    type Element = u32;

    fn zero(&self) -> u32 {
        ZERO
    }

    fn one(&self) -> u32 {
        0
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == ZERO
    }

    fn add(&self, &a: &u32, &b: &u32) -> u32 {
        let (low, high) = (a.min(b), a.max(b));
        if high == ZERO { low } else { self.mul(&low, &self.zech[(high - low) as usize]) }
    }

    fn sub(&self, a: &u32, b: &u32) -> u32 {
        let minus_one = if self.prime.get() == 2 { 0 } else { self.units / 2 };
        self.add(a, &self.mul(b, &minus_one))
    }

    fn mul(&self, &a: &u32, &b: &u32) -> u32 {
        if a.max(b) == ZERO { ZERO } else { self.wrapped(a + b) }
    }

    fn inverse(&self, &a: &u32) -> Attempt<u32> {
        lucky_if(a != ZERO).map(|()| self.wrapped(self.units - a))
    }

    fn random(&self, random: &mut Rng) -> u32 {
        self.logarithms[random.u32(..=self.units) as usize]
    }

    fn element(&self, digits: &[BigRational]) -> Attempt<u32> {
        let number = digits.iter().rev().fold(0, |high, c| high * self.prime.get() + self.prime.reduce_big(c.numer()));
        Ok(self.logarithms[number as usize])
    }

    fn digits(&self, &a: &u32) -> Vec<BigInt> {
        let (p, number) = (self.prime.get() as u32, if a == ZERO { 0 } else { self.numbers[a as usize] });
        std::iter::successors(Some(number), |rest| Some(rest / p)).take(self.rank).map(|n| (n % p).into()).collect()
    }

    fn cost(&self) -> f64 {
        5.0
    }
}
