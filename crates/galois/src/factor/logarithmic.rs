//! Coefficients of logarithmic derivatives: numbers that add up to something small over each true factor.
//!
//! For a factor `g` of `f`, the polynomial `f·g′/g` is the sum of `f/(x − α)` over the roots `α` of `g`. So it is
//! additive in `g`, and has small integer coefficients when `g` is over Z (Belabas, van Hoeij, Klüners and Steel).

use girard_ring::{BigInt, BigUint};
use num_integer::Integer;

/// One coefficient of `f·g′/g` for each local factor `g`.
pub(super) struct Column {
    /// In `0..modulus`.
    pub(super) residues: Vec<BigInt>,
    /// Over a true factor, the sum is congruent to an integer below `2^bound_bits` in absolute value.
    pub(super) bound_bits: u64,
}

/// The columns from both ends of `f·g′/g` inwards, those with the smallest bounds first.
pub(super) struct Columns {
    ends: [End; 2],
    remaining: usize,
}

/// The expansion of `f·g′/g` from its leading term down. Given `f` and `g` reversed, it serves the other end.
struct End {
    modulus: BigInt,
    /// From the leading coefficient down, as are all lists here.
    f: Vec<BigInt>,
    sizes: Vec<f64>,
    factors: Vec<Expansion>,
    position: usize,
    bound_bits: u64,
}

struct Expansion {
    g: Vec<BigInt>,
    derivative: Vec<BigInt>,
    leading_inverse: BigInt,
    known: Vec<BigInt>,
}

impl Columns {
    /// For `factors` of `f` modulo `modulus`, whose end coefficients are units.
    pub(super) fn new(f: &[BigInt], factors: &[&[BigUint]], modulus: &BigInt) -> Self {
        let end = |is_leading: bool| {
            let orient = |mut list: Vec<BigInt>| {
                if is_leading {
                    list.reverse();
                }
                list
            };
            let factors = factors.iter().map(|g| orient(g.iter().cloned().map(BigInt::from).collect()));
            End::new(orient(f.to_vec()), factors, modulus)
        };
        Self { ends: [end(true), end(false)], remaining: f.len() - 2 }
    }

    /// The next column, if its bound is at most `2^max_bits`.
    pub(super) fn next_within(&mut self, max_bits: u64) -> Option<Column> {
        let end = self.ends.iter_mut().min_by_key(|end| end.bound_bits)?;
        self.remaining = self.remaining.checked_sub(1).filter(|_| end.bound_bits <= max_bits)?;
        Some(end.advance())
    }
}

impl End {
    fn new(f: Vec<BigInt>, factors: impl Iterator<Item = Vec<BigInt>>, modulus: &BigInt) -> Self {
        let sizes = f.iter().map(|c| if c.bits() == 0 { f64::NEG_INFINITY } else { c.bits() as f64 }).collect();
        let expansion = |g: Vec<BigInt>| Expansion {
            derivative: g.iter().zip((1..g.len()).rev()).map(|(c, k)| c * k).collect(),
            leading_inverse: BigInt::ZERO,
            g,
            known: Vec::new(),
        };
        let factors = factors.map(expansion).collect();
        let mut end = Self { modulus: modulus.clone(), f, sizes, factors, position: 1, bound_bits: 0 };
        end.bound_bits = end.bound();
        end
    }

    fn advance(&mut self) -> Column {
        let (position, modulus) = (self.position, &self.modulus);
        // The first coefficient is a multiple of the degree, which tells nothing, but the recurrence needs it.
        for k in if position == 1 { 0 } else { position }..=position {
            self.f[k] = self.f[k].mod_floor(modulus);
            self.factors.iter_mut().for_each(|factor| factor.extend(&self.f[..=k], modulus));
        }
        let residues = self.factors.iter().map(|factor| factor.known[position].clone()).collect();
        let column = Column { residues, bound_bits: self.bound_bits };
        self.position += 1;
        self.bound_bits = self.bound();
        column
    }

    /// A bound in bits on the coefficient at `position`, over any set of roots.
    ///
    /// That of `f/(x − α)` is `Σ fᵢ·α^(position − i)` over `i ≤ position`, and also minus the same sum over the other
    /// `i`. The first is small for a small `α`, the second for a large one, and any threshold gives a bound.
    fn bound(&self) -> u64 {
        let largest = |indices: std::ops::Range<usize>, log_root: f64| {
            let term = |i: usize| self.sizes[i] + (self.position as f64 - i as f64) * log_root;
            indices.map(term).fold(f64::NEG_INFINITY, f64::max)
        };
        let length = self.sizes.len();
        if self.position + 1 >= length {
            return u64::MAX;
        }
        let sides = |log_root| (largest(0..self.position + 1, log_root), largest(self.position + 1..length, log_root));
        let extent = self.sizes.iter().copied().fold(1.0, f64::max) + 1.0;
        let (mut low, mut high) = (-extent, extent);
        while (high - low) * length as f64 > 1.0 {
            let middle = f64::midpoint(low, high);
            let (small_roots, large_roots) = sides(middle);
            if small_roots < large_roots { low = middle } else { high = middle }
        }
        let (small_roots, large_roots) = sides(high);
        // There are fewer than `length` roots and as many terms; the last bit covers the rounding.
        (small_roots.max(large_roots) + 2.0 * (length as f64).log2()).max(0.0).ceil() as u64 + 1
    }
}

impl Expansion {
    /// The next coefficient of `q = f·g′/g`, from `q·g = f·g′`; `f` is given up to that position.
    fn extend(&mut self, f: &[BigInt], modulus: &BigInt) {
        if self.known.is_empty() {
            self.leading_inverse = self.g[0].modinv(modulus).expect("the end coefficients are units");
        }
        let wanted: BigInt = f.iter().rev().zip(&self.derivative).map(|(a, b)| a * b).sum();
        let present: BigInt = self.known.iter().rev().zip(&self.g[1..]).map(|(a, b)| a * b).sum();
        self.known.push(((wanted - present) * &self.leading_inverse).mod_floor(modulus));
    }
}
