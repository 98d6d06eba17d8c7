//! Chinese remaindering.

use std::sync::OnceLock;

use num_bigint::{BigInt, BigUint, Sign};

use crate::Modulus;
use crate::integer::{Reciprocal, mul_unsigned};
use crate::radix::{DigitMatrix, MAX_ROWS, MULTIPLIER_BITS};

/// The passage between integers and their residues modulo a list of primes, prepared for many values.
///
/// ```
/// # use {girard_modular::{Crt, primes}, num_bigint::BigInt};
/// let crt = Crt::new(&primes().take(3).collect::<Vec<_>>());
/// let a = BigInt::from(-10).pow(41);
/// assert_eq!(crt.signed(&crt.residues(&a)), a);
/// ```
#[derive(Clone, Debug)]
pub struct Crt {
    primes: Vec<Modulus>,
    /// For each prime, the inverse of the product of the others.
    inverses: Vec<u64>,
    tree: Tree,
    half: BigUint,
}

/// A product tree over a run of the primes.
#[derive(Clone, Debug)]
struct Tree {
    len: usize,
    product: BigUint,
    reciprocal: OnceLock<Reciprocal>,
    parts: Parts,
}

#[derive(Clone, Debug)]
enum Parts {
    /// For each prime, the product of the others in the run.
    Cofactors(DigitMatrix),
    Halves(Box<[Tree; 2]>),
}

impl Crt {
    /// Prepares for one prime of any size, or for distinct ones below 2⁵⁰ such as those of [`primes`](crate::primes).
    ///
    /// # Panics
    /// If a prime is repeated or too large.
    pub fn new(primes: &[Modulus]) -> Self {
        let fit = primes.len() == 1 || primes.iter().all(|p| p.get() >> MULTIPLIER_BITS == 0);
        assert!(fit, "the primes must be below 2^50");
        let (tree, mut inverses) = (Tree::new(primes), vec![0; primes.len()]);
        // Modulo a prime, the sum of all the cofactors is its own cofactor.
        tree.reduce(&tree.combination(&vec![1.0; primes.len()]), primes, &mut inverses);
        for (entry, p) in inverses.iter_mut().zip(primes) {
            *entry = p.inverse(*entry).expect("the primes must be distinct");
        }
        Self { primes: primes.to_vec(), inverses, half: &tree.product >> 1, tree }
    }

    /// The integer of least absolute value with these residues, which are in the order of the primes.
    ///
    /// # Panics
    /// If there is not one residue for each prime.
    pub fn signed(&self, residues: &[u64]) -> BigInt {
        assert_eq!(residues.len(), self.primes.len(), "each prime needs one residue");
        if let ([p], &[residue]) = (&self.primes[..], residues) {
            return p.signed(residue).into();
        }
        // Two primes need no big integers. The residue modulo p is mended by a multiple of it (Garner).
        if let ([p, q], &[a, b]) = (&self.primes[..], residues) {
            let (multiple, p) = (q.mul(q.sub(b, q.reduce(a)), self.inverses[1]), i128::from(p.get()));
            let (value, product) = (i128::from(a) + p * i128::from(multiple), p * i128::from(q.get()));
            return (if value > product / 2 { value - product } else { value }).into();
        }
        let terms = self.primes.iter().zip(&self.inverses).zip(residues);
        let multipliers: Vec<f64> = terms.map(|((p, &inverse), &r)| p.mul(r, inverse) as i64 as f64).collect();
        let quotient: f64 = multipliers.iter().zip(&self.primes).map(|(y, p)| y / p.get() as i64 as f64).sum();
        let product = &self.tree.product;
        let value = BigInt::from(self.tree.combination(&multipliers)) - BigInt::from(product * (quotient + 0.5) as u64);
        // Near half of the product, the floating-point quotient may have been rounded the wrong way.
        if value.magnitude() > &self.half {
            &value - BigInt::from_biguint(value.sign(), product.clone())
        } else {
            value
        }
    }

    /// The residues of `a`, in the order of the primes.
    pub fn residues(&self, a: &BigInt) -> Vec<u64> {
        let mut residues = vec![0; self.primes.len()];
        self.tree.reduce(a.magnitude(), &self.primes, &mut residues);
        if a.sign() == Sign::Minus {
            residues.iter_mut().zip(&self.primes).for_each(|(residue, p)| *residue = p.neg(*residue));
        }
        residues
    }
}

impl Tree {
    fn new(primes: &[Modulus]) -> Self {
        let (product, parts) = if primes.len() <= MAX_ROWS {
            let product: BigUint = primes.iter().map(|p| p.get()).product();
            let cofactors = DigitMatrix::binary(primes.iter().map(|p| &product / p.get()));
            (product, Parts::Cofactors(cofactors))
        } else {
            let (left, right) = primes.split_at(primes.len() / 2);
            let halves = Box::new([Self::new(left), Self::new(right)]);
            (mul_unsigned(&halves[0].product, &halves[1].product), Parts::Halves(halves))
        };
        Self { len: primes.len(), product, reciprocal: OnceLock::new(), parts }
    }

    /// Σ yᵢ·(P/pᵢ), where P is the product.
    fn combination(&self, y: &[f64]) -> BigUint {
        match &self.parts {
            Parts::Cofactors(cofactors) => cofactors.binary_combination(y),
            Parts::Halves(halves) => {
                let [left, right] = &**halves;
                mul_unsigned(&left.combination(&y[..left.len]), &right.product)
                    + mul_unsigned(&right.combination(&y[left.len..]), &left.product)
            }
        }
    }

    fn reduce(&self, a: &BigUint, primes: &[Modulus], residues: &mut [u64]) {
        let is_long = a.bits() > 3 * self.product.bits() / 2 && self.len > MAX_ROWS / 4;
        let shortened = is_long.then(|| self.reciprocal.get_or_init(|| Reciprocal::new(&self.product)).div_rem(a).1);
        let a = shortened.as_ref().unwrap_or(a);
        match &self.parts {
            Parts::Cofactors(_) => Modulus::reduce_by_each(primes, a, residues),
            Parts::Halves(halves) => {
                let [left, right] = &**halves;
                left.reduce(a, &primes[..left.len], &mut residues[..left.len]);
                right.reduce(a, &primes[left.len..], &mut residues[left.len..]);
            }
        }
    }
}
