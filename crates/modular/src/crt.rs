//! Chinese remaindering.

use num_bigint::BigInt;

use crate::Modulus;

/// The passage between integers and their residues modulo a list of primes.
#[derive(Clone, Debug)]
pub struct Crt {
    primes: Vec<Modulus>,
    product: BigInt,
    cofactors: Vec<(BigInt, u64)>,
}

impl Crt {
    /// Prepares for distinct primes below 2⁵⁰, such as those of [`primes`](crate::primes).
    ///
    /// # Panics
    /// If a prime is repeated.
    pub fn new(primes: &[Modulus]) -> Self {
        let product: BigInt = primes.iter().map(|p| p.get()).product();
        let cofactor = |p: &Modulus| {
            let cofactor = &product / p.get();
            let inverse = p.inverse(p.reduce_big(&cofactor)).expect("the primes are distinct");
            (cofactor, inverse)
        };
        Self { primes: primes.to_vec(), cofactors: primes.iter().map(cofactor).collect(), product }
    }

    /// The integer of least absolute value with these residues.
    pub fn signed(&self, residues: &[u64]) -> BigInt {
        let terms = self.primes.iter().zip(&self.cofactors).zip(residues);
        let sum = terms.map(|((p, (cofactor, inverse)), &r)| cofactor * p.mul(r, *inverse)).sum::<BigInt>();
        let value = sum % &self.product;
        if &value * 2 > self.product { value - &self.product } else { value }
    }

    /// The residues of `a`, in the order of the primes.
    pub fn residues(&self, a: &BigInt) -> Vec<u64> {
        self.primes.iter().map(|p| p.reduce_big(a)).collect()
    }
}
