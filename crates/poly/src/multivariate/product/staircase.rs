//! Products that are dense up to a total degree, by evaluation and interpolation (van der Hoeven and Schost,
//! "Multi-point evaluation in higher dimensions", 2013).
//!
//! A staircase is a set of exponents that holds every smaller one. A polynomial with its monomials there is
//! determined by its values at the same set of points. The passage is triangular in each variable, through the basis
//! of binomial coefficients, so it never leaves the staircase. Kronecker substitution would fill the whole box,
//! which for a simplex in k variables is k! times as large.

use std::ops::Range;

use girard_modular::{Crt, Modulus, Pace, primes};
use girard_ring::{Control, Result, Workers};
use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::Zero;

use super::Sink;
use crate::cost;
use crate::multivariate::packing::{Key, Packed, Packing};
use crate::multivariate::size::monomials_up_to;

/// Each of [`primes`] has more bits than this.
const PRIME_BITS: u64 = 49;
/// The coefficients that are put together from their residues by one thread.
const PIECE_POINTS: usize = 1 << 11;

/// The monomials that a product can have, by their degrees in each variable and in all.
pub(super) struct Staircase {
    /// The key of each variable, and the greatest exponent.
    axes: Vec<(Key, usize)>,
    total: usize,
    /// What is taken from the keys of each factor.
    origins: [Key; 2],
}

/// The points that differ only in the last variable.
struct Row {
    exponents: Vec<usize>,
    positions: Range<usize>,
}

/// The points of a staircase, by increasing key.
struct Grid {
    keys: Vec<Key>,
    rows: Vec<Range<usize>>,
    /// For each variable but the last, the lists of rows that differ only in it.
    sheets: Vec<Vec<Range<usize>>>,
}

impl Staircase {
    /// That of the product of two `factors`, given by their least and greatest total degrees, if it has two variables
    /// or more. Its `degrees` made the `packing`. The factors are later given in the same order.
    pub(super) fn of(factors: [(u128, u128); 2], degrees: &[u64], packing: &Packing) -> Option<Self> {
        let [(f_least, f_total), (g_least, g_total)] = factors;
        let total = usize::from(u16::try_from(f_total + g_total).ok()?);
        let occurring = degrees.iter().enumerate().filter(|&(_, &degree)| degree > 0);
        let mut axes = occurring.map(|(variable, &degree)| (packing.stride(variable), degree as usize)).collect_vec();
        let mut origins = [0, 0];
        // Of homogeneous factors, the last variable has the exponent that the others leave to it, and the key 1.
        if (f_least, g_least) == (f_total, g_total) {
            axes.pop();
            axes.iter_mut().for_each(|(stride, _)| *stride -= 1);
            origins = [f_total, g_total];
        }
        (axes.len() >= 2).then_some(Self { axes, total, origins })
    }

    /// A bound on the number of points.
    pub(super) fn size(&self) -> f64 {
        let in_box: f64 = self.axes.iter().map(|&(_, degree)| degree as f64 + 1.0).product();
        in_box.min(monomials_up_to(self.total as f64, self.axes.len()))
    }

    /// The memory of the images and of the changes of basis, if the coefficients of the result have `bits`.
    pub(super) fn bytes(&self, bits: u64) -> f64 {
        let longest = self.axes.iter().map(|&(_, degree)| degree as f64).fold(0.0, f64::max);
        size_of::<u64>() as f64 * (self.size() * (prime_count(bits) + 4) as f64 + 3.0 * longest * longest)
    }

    /// The cost in steps, if the coefficients of the result have `bits`.
    pub(super) fn cost(&self, bits: u64) -> f64 {
        let mean_exponent = |degree: usize| (degree as f64 / 2.0).min(self.total as f64 / (self.axes.len() + 1) as f64);
        let passes: f64 = self.axes.iter().map(|&(_, degree)| cost::STAIRCASE_PASS + mean_exponent(degree)).sum();
        2.0 * self.size() * passes * prime_count(bits) as f64
    }

    /// Passes to `sink` the parts of the product, whose coefficients are below `2^bits`.
    pub(super) fn product(
        &self,
        factors: &[Packed<&BigInt>; 2],
        bits: u64,
        control: &Control,
        sink: Sink,
    ) -> Result<()> {
        let (grid, moduli, workers) =
            (self.grid(), primes().take(prime_count(bits)).collect_vec(), control.workers(self.cost(bits)));
        let (images, crt) = (self.images(&grid, factors, &moduli, workers)?, Crt::new(&moduli));
        let pieces = grid.keys.chunks(PIECE_POINTS).enumerate().rev().collect_vec();
        let piece = |position: usize| {
            let (number, keys) = pieces[position];
            let (mut terms, mut residues) = (Packed::with_capacity(keys.len()), Vec::new());
            for (at, key) in keys.iter().enumerate().rev() {
                residues.clear();
                residues.extend(images.iter().map(|image| image[number * PIECE_POINTS + at]));
                if !residues.iter().all(Zero::is_zero) {
                    terms.push(key + self.origins[0] + self.origins[1], crt.signed(&residues));
                }
            }
            sink(position, terms);
            Ok(())
        };
        workers.map(pieces.len(), piece).map(drop)
    }

    /// The coefficients of the product modulo each prime.
    fn images(
        &self,
        grid: &Grid,
        factors: &[Packed<&BigInt>; 2],
        moduli: &[Modulus],
        workers: Workers,
    ) -> Result<Vec<Vec<u64>>> {
        let control = workers.control();
        let stage = control.stage("multiplying polynomials", moduli.len() as u64);
        let position = |side: usize, key: Key| grid.keys.partition_point(|&other| other < key - self.origins[side]);
        let positions = [0, 1].map(|side| factors[side].keys.iter().map(|&key| position(side, key)).collect_vec());
        let size = self.axes.iter().map(|&(_, degree)| degree + 1).fold(0, usize::max);
        let image = |k: usize| {
            let p = moduli[k];
            let [to_values, from_values] = Change::both_ways(size, p);
            let values = |side: usize| {
                let mut array = vec![0; grid.keys.len()];
                positions[side]
                    .iter()
                    .zip(&factors[side].coefficients)
                    .for_each(|(&at, c)| array[at] = p.reduce_big(c));
                to_values.iter().try_for_each(|change| grid.apply(change, &mut array, control)).map(|()| array)
            };
            let (left, right) = workers.join(|| values(0), || values(1));
            let mut product = left?;
            product.iter_mut().zip(right?).for_each(|(a, b)| *a = p.mul(*a, b));
            from_values.iter().try_for_each(|change| grid.apply(change, &mut product, control))?;
            stage.advance(1).map(|()| product)
        };
        workers.map(moduli.len(), image)
    }

    fn grid(&self) -> Grid {
        let (&(stride, degree), outer) = self.axes.split_last().expect("there are two variables or more");
        let room = |exponents: &[usize], degree: usize| degree.min(self.total - exponents.iter().sum::<usize>());
        let prefixes = outer.iter().fold(vec![Vec::new()], |prefixes: Vec<Vec<usize>>, &(_, degree)| {
            prefixes
                .iter()
                .flat_map(|prefix| (0..=room(prefix, degree)).map(|k| [&prefix[..], &[k]].concat()))
                .collect()
        });
        let (mut keys, mut rows) = (Vec::new(), Vec::new());
        for exponents in prefixes {
            let (start, key) =
                (keys.len(), exponents.iter().zip(outer).map(|(&k, axis)| k as Key * axis.0).sum::<Key>());
            keys.extend((0..=room(&exponents, degree)).map(|k| key + k as Key * stride));
            rows.push(Row { exponents, positions: start..keys.len() });
        }
        let mut sheets = Vec::new();
        for (axis, &(stride, _)) in outer.iter().enumerate() {
            let foot = |row: &Row| keys[row.positions.start] - row.exponents[axis] as Key * stride;
            let sorted = rows.iter().map(|row| (foot(row), &row.positions)).sorted_by_key(|row| row.0).collect_vec();
            sheets.extend(
                sorted.chunk_by(|a, b| a.0 == b.0).map(|sheet| sheet.iter().map(|row| row.1.clone()).collect()),
            );
        }
        Grid { keys, rows: rows.into_iter().map(|row| row.positions).collect(), sheets }
    }
}

/// One bit more is the sign.
fn prime_count(bits: u64) -> usize {
    (bits + 1).div_ceil(PRIME_BITS) as usize
}

impl Grid {
    /// Applies `change` along every line that is parallel to an axis.
    fn apply(&self, change: &Change, array: &mut [u64], control: &Control) -> Result<()> {
        let mut line = Vec::new();
        let mut pace = Pace::new(control);
        for row in &self.rows {
            pace.advance((row.len() as u64).pow(2))?;
            line.clear();
            line.extend_from_slice(&array[row.clone()]);
            change.apply(&line, row.clone(), array);
        }
        for sheet in &self.sheets {
            for column in 0..sheet[0].len() {
                pace.advance((sheet.len() as u64).pow(2))?;
                let positions = sheet.iter().map_while(|row| row.clone().nth(column));
                line.clear();
                line.extend(positions.clone().map(|at| array[at]));
                change.apply(&line, positions, array);
            }
        }
        Ok(())
    }
}

/// A triangular change of basis for polynomials in one variable, modulo a prime.
struct Change {
    p: Modulus,
    /// Each from its first entry that is not zero: the diagonal of an upper triangle.
    rows: Vec<Vec<u64>>,
    is_upper: bool,
}

impl Change {
    /// From the powers of x to the binomials C(x, k) and on to the values at 0, 1, 2, ..., and the two steps back.
    fn both_ways(size: usize, p: Modulus) -> [[Self; 2]; 2] {
        let inverses = (0..size as u64).map(|n| p.inverse(n).unwrap_or(0)).collect_vec();
        let surjections = Self::lower(size, p, |_, k, same, before| p.mul(k, p.add(same, before)));
        let pascal = Self::lower(size, p, |_, _, same, before| p.add(before, same));
        let differences = Self::lower(size, p, |_, _, same, before| p.sub(before, same));
        let binomials =
            Self::lower(size, p, |n, _, same, before| p.mul(p.sub(before, p.mul(n - 1, same)), inverses[n as usize]));
        [[surjections.transposed(), pascal], [differences, binomials.transposed()]]
    }

    /// The triangle from 1 whose entry (n, k) follows by `rule` from those at k and k − 1 in the row above.
    fn lower(size: usize, p: Modulus, rule: impl Fn(u64, u64, u64, u64) -> u64) -> Self {
        let mut rows = vec![vec![1]];
        for n in 1..size {
            let neighbours = rows[n - 1].iter().chain([&0]).zip([&0].into_iter().chain(&rows[n - 1]));
            rows.push(neighbours.zip(0..).map(|((&same, &before), k)| rule(n as u64, k, same, before)).collect());
        }
        Self { p, rows, is_upper: false }
    }

    fn transposed(self) -> Self {
        let rows = (0..self.rows.len()).map(|k| self.rows[k..].iter().map(|row| row[k]).collect()).collect();
        Self { p: self.p, rows, is_upper: true }
    }

    /// Writes the image of `line` to its `positions` in `array`.
    #[inline]
    fn apply(&self, line: &[u64], positions: impl Iterator<Item = usize>, array: &mut [u64]) {
        let Some(degree) = line.iter().rposition(|&c| c != 0) else { return };
        for (k, (at, row)) in positions.zip(&self.rows).enumerate() {
            let Some(terms) = line[..=degree].get(if self.is_upper { k } else { 0 }..) else { return };
            // The products have 100 bits, so their sum cannot overflow.
            let sum: u128 = row.iter().zip(terms).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum();
            array[at] = self.p.reduce_wide(sum);
        }
    }
}

#[cfg(test)]
mod tests {
    use girard_ring::Integers;

    use super::*;
    use crate::PolynomialRing;
    use crate::multivariate::packing::raise_to_sums;
    use crate::multivariate::product::collect_parts;
    use crate::multivariate::tree::Tree;

    #[test]
    fn interpolation_agrees_with_the_products_of_terms() {
        let ring = PolynomialRing::new(Integers, ["w", "x", "y", "z"]);
        for texts in [
            ["(1 + w + x + y + z)^3", "(1 - w + x - y + z)^2 - w*z"],
            ["(w + 3*x - z)^4*y", "(w - 5^40*x + y - z)^2"],
            ["(1 + w)*(1 - y)^5", "(1 - w)*(1 + y)^5"],
            ["x^7*z - 3^70", "w*y + 2*x"],
        ] {
            let [f, g] = texts.map(|text| ring.parse(text).unwrap());
            let mut degrees = [0; 4];
            raise_to_sums(&mut degrees, &f.degrees(), &g.degrees()).unwrap();
            let (packing, trees) = (Packing::new(&degrees).unwrap(), [&f.tree, &g.tree]);
            let staircase = Staircase::of(trees.map(Tree::total_degrees), &degrees, &packing).unwrap();
            let unpack = |terms| packing.unpack(terms, |c| Tree::constant(&Integers, c));
            let product = |sink: Sink| staircase.product(&trees.map(|f| packing.pack(f)), 200, &Control::new(), sink);
            let parts = collect_parts(&product, &unpack).unwrap();
            assert_eq!(ring.element(Tree::sum(&Integers, parts)), f * g);
        }
    }
}
