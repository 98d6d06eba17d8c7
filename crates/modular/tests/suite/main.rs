//! Each kernel against a slow computation from the definition.

mod dense;
mod integer;
mod modulus;

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};

const MODULI: [u64; 8] = [1, 2, 4, 101, 1 << 32, (1 << 61) - 1, 1 << 63, u64::MAX];
const PRIMES: [u64; 5] = [2, 3, 101, (1 << 31) - 1, u64::MAX - 58];

fn random() -> Rng {
    Rng::with_seed(1629)
}

/// Long runs of ones and of zeros are what exercise carries.
fn natural(random: &mut Rng, bits: usize) -> BigUint {
    let style = random.u8(..4);
    let mut digit = || match (style, random.u8(..16)) {
        (0, _) | (1, 1..) => u32::MAX,
        (2, 1..) => 0,
        _ => random.u32(..),
    };
    BigUint::new((0..bits.div_ceil(32)).map(|_| digit()).collect()) >> (bits.next_multiple_of(32) - bits)
}

fn signed(random: &mut Rng, bits: usize) -> BigInt {
    BigInt::from(natural(random, bits)) * if random.bool() { 1 } else { -1 }
}
