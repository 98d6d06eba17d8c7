//! Products of huge integers, as convolutions modulo eight primes.
//!
//! An integer is cut into slots of 184 bits. A sum of up to 2³⁰ products of slots is below a quarter of the product
//! of the primes, so its residues determine it.

use std::array::from_fn;
use std::sync::{LazyLock, OnceLock};

use girard_ring::{Control, Result};
use num_bigint::{BigInt, BigUint};

use super::{from_limbs, propagate_carries, word_at};
use crate::cost::{BIG_INTEGER_LIMBS, TRANSFORM_LIMBS};
use crate::lanes::field::Field;
use crate::lanes::{Batch, Lanes, WIDTH, transform_primes};
use crate::vector::{ExactSum, ROUNDER, Vector, dispatch};
use crate::{Modulus, unstopped};

const DIGIT_BITS: usize = 46;
const SLOT_DIGITS: usize = 4;
const SLOT_BITS: usize = DIGIT_BITS * SLOT_DIGITS;
const MAX_SLOTS: usize = 1 << 30;

/// The product of two integers.
///
/// ```
/// # use {girard_modular::integer::mul, num_bigint::BigInt};
/// let a = BigInt::from(-3).pow(10_001);
/// assert_eq!(mul(&a, &a), BigInt::from(9).pow(10_001));
/// ```
pub fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), mul_unsigned(a.magnitude(), b.magnitude()))
}

/// The product of two natural numbers.
pub fn mul_unsigned(a: &BigUint, b: &BigUint) -> BigUint {
    if a.iter_u64_digits().len().min(b.iter_u64_digits().len()) < BIG_INTEGER_LIMBS {
        return a * b;
    }
    let limbs = a.to_u64_digits();
    let other = (!std::ptr::eq(a, b)).then(|| b.to_u64_digits());
    from_limbs(&unstopped(|control| mul_limbs(&limbs, other.as_ref().unwrap_or(&limbs), control)))
}

pub(crate) fn mul_limbs(a: &[u64], b: &[u64], control: &Control) -> Result<Vec<u64>> {
    /// Batches for short transforms are kept. For longer ones, the roots of unity cost little beside the product.
    static BATCHES: [OnceLock<Batch>; 15] = [const { OnceLock::new() }; _];

    if a.len().min(b.len()) < TRANSFORM_LIMBS {
        return Ok(schoolbook(a, b));
    }
    let len = (slot_count(a) + slot_count(b) - 1).next_power_of_two();
    let prepare = || Batch::new(BASIS.primes, len);
    if let Some(kept) = BATCHES.get(len.ilog2() as usize) {
        return convolution(kept.get_or_init(prepare), a, b, control);
    }
    let mut batch = prepare();
    batch.control = Some(control.clone());
    convolution(&batch, a, b, control)
}

fn schoolbook(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    for (i, &a) in a.iter().enumerate() {
        let mut carry = 0;
        for (limb, &b) in product[i..].iter_mut().zip(b) {
            (*limb, carry) = a.carrying_mul_add(b, *limb, carry);
        }
        product[i + b.len()] = carry;
    }
    product
}

fn slot_count(a: &[u64]) -> usize {
    (64 * a.len()).div_ceil(SLOT_BITS)
}

fn convolution(batch: &Batch, a: &[u64], b: &[u64], control: &Control) -> Result<Vec<u64>> {
    let slots = |a: &[u64]| dispatch!(batch.instructions, slots(batch, a));
    let left = slots(a);
    let product = if std::ptr::eq(a, b) { batch.mul(&left, &left) } else { batch.mul(&left, &slots(b)) };
    control.check()?;
    Ok(dispatch!(batch.instructions, reassemble(batch, &product)))
}

/// The primes, and the constants that lead to their residues and back.
struct Basis {
    primes: [Modulus; WIDTH],
    /// The weight of each digit of a slot.
    weights: [Lanes; SLOT_DIGITS],
    /// For each prime, the digits of the product of the others, and the inverse of that product.
    cofactors: [Lanes; WIDTH],
    inverses: Lanes,
}

static BASIS: LazyLock<Basis> = LazyLock::new(|| {
    let mut stream = transform_primes(MAX_SLOTS);
    let primes: [Modulus; WIDTH] = from_fn(|_| stream.next().expect("there are thousands"));
    let product: BigInt = primes.iter().map(|p| p.get()).product();
    let digits = |limbs: Vec<u64>| Lanes(from_fn(|j| digit(&limbs, j)));
    let inverse = |p: Modulus| p.inverse(p.reduce_big(&(&product / p.get()))).expect("the primes are distinct");
    Basis {
        primes,
        weights: from_fn(|j| Lanes(primes.map(|p| p.signed(p.pow(1 << DIGIT_BITS, j as u64)) as f64))),
        cofactors: primes.map(|p| digits((&product / p.get()).to_u64_digits().1)),
        inverses: Lanes(primes.map(|p| p.signed(inverse(p)) as f64)),
    }
});

#[inline(always)]
fn digit(limbs: &[u64], index: usize) -> f64 {
    (word_at(limbs, index * DIGIT_BITS) & ((1 << DIGIT_BITS) - 1)) as i64 as f64
}

#[inline(always)]
fn slots<V: Vector>(batch: &Batch, limbs: &[u64]) -> Vec<Lanes> {
    let (field, weights) = (Field::<V>::of(batch), &BASIS.weights);
    let mut slots = Vec::with_capacity(slot_count(limbs));
    for slot in 0..slot_count(limbs) {
        let mut sum = V::splat(digit(limbs, SLOT_DIGITS * slot));
        for (j, weight) in weights.iter().enumerate().skip(1) {
            sum = sum + field.mul(V::splat(digit(limbs, SLOT_DIGITS * slot + j)), V::load(weight));
        }
        slots.push(field.reduce(sum).lanes());
    }
    slots
}

/// Each slot is Σ yᵢ·(P/pᵢ) − q·P, where yᵢ is its residue over P/pᵢ and q is the integer nearest to Σ yᵢ/pᵢ.
#[inline(always)]
fn reassemble<V: Vector>(batch: &Batch, slots: &[Lanes]) -> Vec<u64> {
    /// A column is below 2¹⁰⁰ in size, so with this offset it is rounded to 2⁴⁹, which is 8 units of the next column.
    const OFFSET: f64 = (3u128 << 100) as f64;

    let (field, basis) = (Field::<V>::of(batch), &*BASIS);
    let (first_prime, reciprocals) = (basis.primes[0].get() as f64, V::load(&batch.reciprocals));
    let mut columns = vec![0i64; SLOT_DIGITS * slots.len() + WIDTH];
    for (slot, residues) in slots.iter().enumerate() {
        let y = field.mul(V::load(residues), V::load(&basis.inverses));
        // Eight terms of size below 1 are far inside the range that `ROUNDER` rounds.
        let quotient = (y * reciprocals).lanes().0.iter().sum::<f64>() + ROUNDER - ROUNDER;
        let mut y = y.lanes().0;
        y[0] -= quotient * first_prime;
        let mut sum = ExactSum { coarse: V::splat(OFFSET), fine: V::splat(ROUNDER) };
        for (&y, cofactor) in y.iter().zip(&basis.cofactors).rev() {
            sum.add_product(V::splat(y), V::load(cofactor));
        }
        let (coarse, fine) = (sum.coarse.lanes().0, sum.fine.lanes().0);
        let columns = &mut columns[SLOT_DIGITS * slot..][..WIDTH + 1];
        for j in 0..WIDTH {
            columns[j] += fine[j].to_bits() as i64 - ROUNDER.to_bits() as i64;
            columns[j + 1] += 8 * (coarse[j].to_bits() as i64 - OFFSET.to_bits() as i64);
        }
    }
    propagate_carries::<DIGIT_BITS>(columns.into_iter().map(i128::from))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vector::InstructionSet;

    #[test]
    fn every_instruction_set_gives_the_schoolbook_product() {
        let mut random = fastrand::Rng::with_seed(1629);
        let mixed: Vec<u64> = (0..700).map(|_| random.u64(..)).collect();
        for instructions in InstructionSet::available() {
            let batch = Batch::with_instructions(BASIS.primes, 512, instructions);
            for (a, b) in [(&mixed[..], &mixed[..300]), (&[u64::MAX; 700], &[u64::MAX; 699])] {
                assert_eq!(
                    from_limbs(&convolution(&batch, a, b, &Control::new()).unwrap()),
                    from_limbs(&schoolbook(a, b))
                );
            }
        }
    }
}
