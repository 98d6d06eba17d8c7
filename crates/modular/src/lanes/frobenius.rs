//! The order of Frobenius on the roots of an integer polynomial, for sifting primes.

use num_bigint::BigInt;

use super::{Batch, Lanes, WIDTH};
use crate::Modulus;
use crate::cost::SCHOOLBOOK_LENGTH;

/// For each prime, the degree of the splitting field of a monic `f` modulo it, if that is at most `limit`.
///
/// The primes are [`transform_primes`](super::transform_primes) for twice the length of `f`, whose roots may repeat.
///
/// # Panics
/// If `f` is empty, or the primes are not as described.
pub fn frobenius_orders(f: &[BigInt], primes: [Modulus; WIDTH], limit: usize) -> [Option<usize>; WIDTH] {
    let batch = Batch::new(primes, if f.len() <= SCHOOLBOOK_LENGTH { 1 } else { 2 * f.len() });
    let f: Vec<Lanes> = f.iter().map(|c| batch.integer(c)).collect();
    let mul = |g: &[Lanes], h: &[Lanes]| batch.rem(batch.mul(g, h), &f);
    let image_of_x = power_of_x(&batch, &f);
    // The roots lie in the field of q elements exactly when f divides f′·(x^q − x).
    let mut derivative: Vec<Lanes> = (1..f.len()).map(|k| Lanes([k as f64; WIDTH])).collect();
    batch.mul_termwise(&mut derivative, &f[1..]);
    let fingerprint = |h: &[Lanes]| mul(&derivative, h).into_iter().map(|c| batch.residues(c)).collect::<Vec<_>>();
    let target = fingerprint(&[Lanes::ZERO, Lanes::ONE]);

    let (mut orders, mut conjugate, mut matrix) = ([None; WIDTH], image_of_x.clone(), vec![vec![Lanes::ONE]]);
    for order in 1..=limit {
        let found = fingerprint(&conjugate);
        for (lane, entry) in orders.iter_mut().enumerate() {
            *entry = entry.or(found.iter().zip(&target).all(|(a, b)| a[lane] == b[lane]).then_some(order));
        }
        if order == limit || orders.iter().all(Option::is_some) {
            break;
        }
        while matrix.len() < conjugate.len() {
            matrix.push(mul(&matrix[matrix.len() - 1], &image_of_x));
        }
        let mut next = vec![Lanes::ZERO; conjugate.len()];
        matrix.iter().zip(&conjugate).for_each(|(power, &c)| batch.add_scaled(&mut next, power, c));
        conjugate = next;
    }
    orders
}

/// xᵖ modulo `f`, with each lane's own p.
fn power_of_x(batch: &Batch, f: &[Lanes]) -> Vec<Lanes> {
    let bits = batch.primes()[0].get().ilog2() + 1;
    (0..bits).rev().fold(vec![Lanes::ONE], |power, position| {
        let bit = batch.primes().map(|p| p.get() >> position & 1);
        let mut square = batch.mul(&power, &power);
        if bit == [1; WIDTH] {
            square.insert(0, Lanes::ZERO);
        } else if bit != [0; WIDTH] {
            square = batch.mul(&square, &[batch.lanes(bit.map(|bit| 1 - bit)), batch.lanes(bit)]);
        }
        batch.rem(square, f)
    })
}
