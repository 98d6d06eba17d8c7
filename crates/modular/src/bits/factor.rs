//! [`finite`](crate::finite) over GF(2).

use girard_ring::{BigUint, Control, Result, Workers};

use super::{Divisor, add_to, len, mul, pack, sum, unpack};
use crate::cost;
use crate::dense::trim;
use crate::finite::{Polynomials, Powers};

/// The polynomials of this module.
pub(crate) struct Bits;

impl Polynomials for Bits {
    type Word = u64;
    type Divisor = Divisor;
    type Substitution = Powers<u64>;

    fn order(&self) -> BigUint {
        2_u8.into()
    }

    fn characteristic(&self) -> usize {
        2
    }

    fn product_cost(&self, degree: usize) -> f64 {
        cost::PRODUCTS_PER_REDUCTION * cost::carryless_product(degree, degree)
    }

    fn coefficient_bytes(&self) -> f64 {
        1.0 / 8.0
    }

    fn length(&self, f: &[u64]) -> usize {
        len(f)
    }

    fn monomial(&self, degree: usize) -> Vec<u64> {
        vec![1 << degree]
    }

    fn random(&self, len: usize, random: &mut fastrand::Rng) -> Vec<u64> {
        trim((0..len).step_by(64).map(|start| random.u64(..) >> (start + 64).saturating_sub(len)).collect())
    }

    fn characteristic_root(&self, f: &[u64]) -> Vec<u64> {
        pack(&unpack(f, 0..len(f)).into_iter().step_by(2).collect::<Vec<_>>())
    }

    fn sum(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        sum(f, g)
    }

    fn difference(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        sum(f, g)
    }

    fn derivative(&self, f: &[u64]) -> Vec<u64> {
        trim(f.iter().map(|word| (word >> 1) & (u64::MAX / 3)).collect())
    }

    fn monic(&self, f: &[u64]) -> Result<Vec<u64>> {
        Ok(f.to_vec())
    }

    fn div_rem(&self, f: &[u64], g: &[u64], control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
        Divisor::new(g, (len(f).saturating_sub(len(g)) + 1).min(len(g).max(1024)), control)?
            .div_rem(f.to_vec(), control)
    }

    fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        super::gcd(f, g, control)
    }

    fn divisor(&self, f: &[u64], control: &Control) -> Result<Divisor> {
        Divisor::new(f, len(f), control)
    }

    fn mul_mod(&self, f: &[u64], g: &[u64], divisor: &Divisor, control: &Control) -> Result<Vec<u64>> {
        Ok(divisor.div_rem(mul(f, g, control)?, control)?.1)
    }

    fn substitution(&self, powers: Powers<u64>, _: &Divisor, _: Workers) -> Result<Powers<u64>> {
        Ok(powers)
    }

    fn substitute(&self, h: &[u64], powers: &Powers<u64>, divisor: &Divisor, workers: Workers) -> Result<Vec<u64>> {
        let (block, control) = (powers.babies.len(), workers.control());
        let terms = workers.map(len(h).div_ceil(block), |j| {
            let (mut part, coefficients) = (vec![0; divisor.polynomial.len()], unpack(h, j * block..(j + 1) * block));
            powers
                .babies
                .iter()
                .zip(coefficients)
                .filter(|(_, c)| *c == 1)
                .for_each(|(power, _)| add_to(&mut part, power));
            mul(&part, &powers.giants[j], control)
        })?;
        Ok(divisor.div_rem(terms.iter().fold(Vec::new(), |total, term| sum(&total, term)), control)?.1)
    }
}
