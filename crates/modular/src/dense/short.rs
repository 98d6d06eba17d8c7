//! Powers modulo a short polynomial, where loops and allocation would cost more than the arithmetic.
//!
//! Factoring a polynomial of low degree modulo many primes spends nearly all its time here.

use crate::Modulus;

/// With residues below this, a sum of 32 products fits a double word.
const MAX_MODULUS: u64 = 1 << 61;

/// `base` to a positive power modulo `g`, if `g` is short. `base` must be reduced.
pub(super) fn short_power(
    base: &[u64],
    exponent: u64,
    g: &[u64],
    leading_inverse: u64,
    m: Modulus,
) -> Option<Vec<u64>> {
    let power = match g.len() - 1 {
        _ if m.get() > MAX_MODULUS => return None,
        1..=2 => power::<2>,
        3..=4 => power::<4>,
        5..=6 => power::<6>,
        7..=8 => power::<8>,
        9..=12 => power::<12>,
        _ => return None,
    };
    Some(power(base, exponent, g, leading_inverse, m))
}

/// Works modulo the multiple of `g` by a power of x that has degree `N`.
fn power<const N: usize>(base: &[u64], exponent: u64, g: &[u64], leading_inverse: u64, m: Modulus) -> Vec<u64> {
    let (degree, mut top) = (g.len() - 1, [0; N]);
    top[N - degree..].iter_mut().zip(g).for_each(|(entry, &c)| *entry = m.mul(m.neg(c), leading_inverse));
    let mut overflow = [top; N];
    for j in 1..N {
        let previous = overflow[j - 1];
        let shifted = |i: usize| i.checked_sub(1).map_or(0, |i| previous[i]);
        overflow[j] = std::array::from_fn(|i| m.add(shifted(i), m.mul(previous[N - 1], top[i])));
    }
    let mul = |a: &[u64; N], b: &[u64]| mul(a, b, &overflow, m);
    let mut power = std::array::from_fn(|i| base.get(i).copied().unwrap_or(0));
    for bit in (0..exponent.ilog2()).rev() {
        power = mul(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = mul(&power, base);
        }
    }
    super::rem(&power, g, m)
}

/// The product, where row j of `overflow` is what stands for x^(N + j).
#[inline(always)]
fn mul<const N: usize>(a: &[u64; N], b: &[u64], overflow: &[[u64; N]; N], m: Modulus) -> [u64; N] {
    let add_multiple = |sums: &mut [u128], row: &[u64; N], c: u64| {
        sums.iter_mut().zip(row).for_each(|(sum, &entry)| *sum += u128::from(entry) * u128::from(c));
    };
    let mut halves = [[0; N]; 2];
    for (j, &c) in b.iter().enumerate() {
        add_multiple(&mut halves.as_flattened_mut()[j..][..N], a, c);
    }
    let [mut low, high] = halves;
    for (row, sum) in overflow.iter().zip(high).take(b.len().saturating_sub(1)) {
        add_multiple(&mut low, row, m.reduce_wide(sum));
    }
    low.map(|sum| m.reduce_wide(sum))
}
