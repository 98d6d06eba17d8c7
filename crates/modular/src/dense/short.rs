//! Powers modulo a short polynomial, where loops and allocation would cost more than the arithmetic.
//!
//! Factoring a polynomial of low degree modulo many primes spends nearly all its time here.

use crate::Modulus;
use crate::montgomery::Word;

/// With a modulus n below this, a sum of 32 products of residues is below n·2⁶⁴.
const MAX_MODULUS: u64 = 1 << 59;

/// `base` to a positive power modulo `g`, if `g` is short and the modulus suits. `base` must be reduced, and
/// the result is yet to be.
pub(super) fn short_power(
    base: &[u64],
    exponent: u64,
    g: &[u64],
    leading_inverse: u64,
    m: Modulus,
) -> Option<Vec<u64>> {
    let power = match g.len() - 1 {
        _ if m.get() > MAX_MODULUS || m.get().is_multiple_of(2) => return None,
        1..=2 => power::<2>,
        3 => power::<3>,
        4 => power::<4>,
        5..=6 => power::<6>,
        7..=8 => power::<8>,
        9..=12 => power::<12>,
        _ => return None,
    };
    Some(power(base, exponent, g, leading_inverse, m))
}

fn power<const N: usize>(base: &[u64], exponent: u64, g: &[u64], leading_inverse: u64, m: Modulus) -> Vec<u64> {
    let ring = Quotient::<N>::new(g, leading_inverse, m);
    let padded = std::array::from_fn(|i| base.get(i).map_or(0, |&c| m.append(c, 0)));
    let mut power = padded;
    for bit in (0..exponent.ilog2()).rev() {
        power = ring.square(&power);
        if exponent >> bit & 1 == 1 {
            power = ring.mul(&power, &padded[..base.len()]);
        }
    }
    power.map(|c| ring.montgomery.reduce(c.into())).to_vec()
}

/// Polynomials modulo a multiple of g by a power of x, of degree `N`. Each coefficient is held times 2⁶⁴.
struct Quotient<const N: usize> {
    montgomery: Word,
    /// Row j stands for x^(N + j).
    overflow: [[u64; N]; N],
}

/// The low and the high half of a product, before any reduction.
type Halves<const N: usize> = [[u128; N]; 2];

impl<const N: usize> Quotient<N> {
    fn new(g: &[u64], leading_inverse: u64, m: Modulus) -> Self {
        let (modulus, mut top) = (m.get(), [0; N]);
        let scale = m.append(m.neg(leading_inverse), 0);
        top[N + 1 - g.len()..].iter_mut().zip(g).for_each(|(entry, &c)| *entry = m.mul(c, scale));
        let mut ring = Self { montgomery: Word::new(modulus), overflow: [top; N] };
        for j in 1..N {
            ring.overflow[j] = ring.mul(&ring.overflow[j - 1], &[0, m.append(1 % modulus, 0)]);
        }
        ring
    }

    #[inline(always)]
    fn square(&self, a: &[u64; N]) -> [u64; N] {
        let mut halves = [[0; N]; 2];
        let sums = halves.as_flattened_mut();
        for i in 0..N {
            sums[2 * i] += wide(a[i], a[i]);
            for j in i + 1..N {
                sums[i + j] += wide(2 * a[i], a[j]);
            }
        }
        self.reduce(halves, N - 1)
    }

    #[inline(always)]
    fn mul(&self, a: &[u64; N], b: &[u64]) -> [u64; N] {
        let mut halves = [[0; N]; 2];
        for (j, &c) in b.iter().enumerate() {
            add_multiple(&mut halves.as_flattened_mut()[j..][..N], a, c);
        }
        self.reduce(halves, b.len().saturating_sub(1))
    }

    /// The value of a product that has `excess` terms in its high half.
    #[inline(always)]
    fn reduce(&self, [mut low, high]: Halves<N>, excess: usize) -> [u64; N] {
        for (row, &sum) in self.overflow.iter().zip(&high[..excess]) {
            add_multiple(&mut low, row, self.montgomery.reduce(sum));
        }
        let mut reduced = [0; N];
        for (c, &sum) in reduced.iter_mut().zip(&low) {
            *c = self.montgomery.reduce(sum);
        }
        reduced
    }
}

#[inline(always)]
fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

#[inline(always)]
fn add_multiple(sums: &mut [u128], row: &[u64], c: u64) {
    for (sum, &entry) in sums.iter_mut().zip(row) {
        *sum += wide(entry, c);
    }
}
