//! Coefficients of logarithmic derivatives: numbers that add up to something small over each true factor.
//!
//! For a factor `g` of `f`, the polynomial `f·g′/g` is the sum of `f/(x − α)` over the roots `α` of `g`. So it is
//! additive in `g`, and has small integer coefficients when `g` is over Z (Belabas, van Hoeij, Klüners and Steel).

use girard_ring::BigInt;
use num_integer::Integer;

use super::hensel::Lifting;
use super::{Integral, degree};

/// One coefficient of `f·g′/g` for each local factor `g`.
pub(crate) struct Column {
    /// In `0..modulus`.
    pub(crate) residues: Vec<BigInt>,
    /// Over a true factor, the sum is congruent to an integer below `2^bound_bits` in absolute value.
    pub(crate) bound_bits: u64,
}

impl Column {
    /// Whether the sum over these local factors is small enough for them to make a true one.
    pub(crate) fn allows(&self, group: &[usize], modulus: &BigInt) -> bool {
        centered(group.iter().map(|&i| &self.residues[i]).sum(), modulus).bits() <= self.bound_bits
    }
}

/// The columns from both ends of `f·g′/g` inwards, those with the smallest bounds first.
pub(crate) struct Columns<'a> {
    ends: [End<'a>; 2],
    remaining: usize,
}

/// The expansion of `f·g′/g` from its leading term down. Given `f` and `g` reversed, it serves the other end.
struct End<'a> {
    lifting: &'a Lifting<'a>,
    /// From the leading coefficient down, as are all lists here.
    f: Vec<&'a BigInt>,
    /// The sizes in bits of the coefficients that are not zero, by position.
    sizes: Vec<(usize, f64)>,
    factors: Vec<Expansion<'a>>,
    position: usize,
    bound_bits: u64,
}

struct Expansion<'a> {
    g: Vec<&'a BigInt>,
    leading_inverse: BigInt,
    /// The coefficients of `g′` and of `f·g′/g` that have been reached.
    derivative: Vec<BigInt>,
    known: Vec<BigInt>,
}

impl<'a> Columns<'a> {
    /// For lifted factors of `f`, whose end coefficients the prime does not divide.
    pub(crate) fn new(f: &'a Integral, lifting: &'a Lifting<'a>) -> Self {
        let from_above = End::new(f, lifting, |g| g.coefficients().iter().rev().collect());
        let from_below = End::new(f, lifting, |g| g.coefficients().iter().collect());
        Self { ends: [from_above, from_below], remaining: degree(f) - 1 }
    }

    /// The bound of the next column.
    pub(crate) fn next_bound_bits(&self) -> u64 {
        self.ends[0].bound_bits.min(self.ends[1].bound_bits)
    }

    /// The next column, if its bound is at most `2^max_bits`.
    pub(crate) fn next_within(&mut self, max_bits: u64) -> Option<Column> {
        let end = self.ends.iter_mut().min_by_key(|end| end.bound_bits)?;
        self.remaining = self.remaining.checked_sub(1).filter(|_| end.bound_bits <= max_bits)?;
        Some(end.advance())
    }
}

impl<'a> End<'a> {
    fn new(f: &'a Integral, lifting: &'a Lifting<'a>, list: fn(&Integral) -> Vec<&BigInt>) -> Self {
        let f = list(f);
        let sizes = f.iter().map(|c| c.bits() as f64).enumerate().filter(|&(_, size)| size > 0.0).collect();
        let expansion =
            |g| Expansion { g: list(g), leading_inverse: BigInt::ZERO, derivative: Vec::new(), known: Vec::new() };
        let factors = lifting.factors().into_iter().map(expansion).collect();
        let mut end = Self { lifting, f, sizes, factors, position: 1, bound_bits: 0 };
        end.bound_bits = end.bound();
        end
    }

    fn advance(&mut self) -> Column {
        let (position, modulus) = (self.position, self.lifting.modulus());
        for factor in &mut self.factors {
            // The first coefficient is a multiple of the degree, which tells nothing, but the recurrence needs it.
            if position == 1 {
                factor.leading_inverse = self.lifting.inverse(factor.g[0]);
                factor.extend(&self.f[..1], &modulus);
            }
            factor.extend(&self.f[..=position], &modulus);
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
        let length = self.f.len();
        if self.position + 1 >= length {
            return u64::MAX;
        }
        let largest = |sizes: &[(usize, f64)], log_root: f64| {
            let terms = sizes.iter().map(|&(i, size)| size + (self.position as f64 - i as f64) * log_root);
            terms.fold(f64::NEG_INFINITY, f64::max)
        };
        let (higher, lower) = self.sizes.split_at(self.sizes.partition_point(|&(i, _)| i <= self.position));
        let sides = |log_root| (largest(higher, log_root), largest(lower, log_root));
        let extent = largest(&self.sizes, 0.0) + 1.0;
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

impl Expansion<'_> {
    /// The next coefficient of `q = f·g′/g`, from `q·g = f·g′`; `f` is given up to that position.
    fn extend(&mut self, f: &[&BigInt], modulus: &BigInt) {
        let position = self.known.len();
        self.derivative.extend(self.g.get(position).map(|&c| c * (self.g.len() - 1 - position)));
        let wanted: BigInt = f.iter().rev().zip(&self.derivative).map(|(&a, b)| a * b).sum();
        let present: BigInt = self.known.iter().rev().zip(&self.g[1..]).map(|(a, &b)| a * b).sum();
        self.known.push(((wanted - present) * &self.leading_inverse).mod_floor(modulus));
    }
}

/// The residue of least absolute value.
pub(crate) fn centered(n: BigInt, modulus: &BigInt) -> BigInt {
    let residue = n.mod_floor(modulus);
    if &residue << 1 > *modulus { residue - modulus } else { residue }
}
