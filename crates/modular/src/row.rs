//! Rows of floats, with the operations of lattice reduction.

use std::ops::{Index, IndexMut};

use crate::vector::{ExactSum, InstructionSet, Lanes, Vector, WIDTH, dispatch};

/// Sums are held above this offset, hence in units of 2⁴⁰. So 2¹³ rounding errors add up exactly.
const OFFSET: f64 = (3u128 << 91) as f64;

/// The most rows in an exact combination.
const MAX_ROWS: usize = 1 << 12;

/// Vectors that are summed together, to hide the latency of each other's additions.
const PANEL: usize = 4;

/// A list of floats, continued with zeros.
///
/// ```
/// # use girard_modular::Row;
/// let mut row = Row::from_fn(2, |k| k as f64);
/// row.subtract(3.0, &Row::from_fn(2, |_| 1.0), 1);
/// assert_eq!((row[0], row[1], row.ceiling()), (-3.0, -2.0, 3.0));
/// ```
#[derive(Clone, Debug)]
pub struct Row {
    /// A whole number of panels.
    lanes: Vec<Lanes>,
    instructions: InstructionSet,
}

impl Row {
    /// Integers up to this size are held exactly.
    pub const EXACT: f64 = (1u64 << 52) as f64;

    /// The row with these first entries.
    pub fn from_fn(length: usize, entry: impl Fn(usize) -> f64) -> Self {
        let mut row = Self { lanes: Vec::new(), instructions: InstructionSet::fastest() };
        row.extend_to(length);
        (0..length).for_each(|k| row[k] = entry(k));
        row
    }

    /// Makes room for `length` entries.
    pub fn extend_to(&mut self, length: usize) {
        self.lanes.resize(length.div_ceil(WIDTH).next_multiple_of(PANEL).max(self.lanes.len()), Lanes::ZERO);
    }

    /// The entries, and perhaps some zeros after them.
    pub fn entries(&self) -> impl Iterator<Item = f64> {
        self.lanes.iter().flat_map(|lanes| lanes.0)
    }

    /// The greatest absolute value.
    pub fn ceiling(&self) -> f64 {
        let greater = |a: f64, b: f64| if a > b { a } else { b };
        let by_lane = |most: [f64; WIDTH], next: &Lanes| std::array::from_fn(|k| greater(most[k], next.0[k].abs()));
        self.lanes.iter().fold([0.0; WIDTH], by_lane).into_iter().fold(0.0, greater)
    }

    /// Takes away a multiple of `other`, which is zero past the position `last`.
    #[inline]
    pub fn subtract(&mut self, multiple: f64, other: &Self, last: usize) {
        dispatch!(self.instructions, subtract(&mut self.lanes, multiple, &other.lanes[..=last / WIDTH]));
    }

    /// Replaces the rows x and y by `cosine`·x + `sine`·y and `cosine`·y − `sine`·x, at least from the position `first`.
    pub fn rotate(&mut self, other: &mut Self, cosine: f64, sine: f64, first: usize) {
        let (x, y) = (&mut self.lanes[first / WIDTH..], &mut other.lanes[first / WIDTH..]);
        dispatch!(self.instructions, rotate(x, y, cosine, sine));
    }

    /// Takes away `multiples` of `rows`, each given by its position. The rows hold integers, and have these
    /// `ceilings`. The products may be long, as long as the result is [`EXACT`](Self::EXACT): it then gives its
    /// ceiling. A multiple that is no integer gives `None`, so whatever is chosen, a lattice stays the same.
    ///
    /// # Panics
    /// If a position is out of range, or its row is shorter than this one.
    pub fn subtract_exactly(&mut self, multiples: &[(usize, f64)], rows: &[Self], ceilings: &[f64]) -> Option<f64> {
        let reach: f64 = multiples.iter().map(|&(j, multiple)| multiple.abs() * ceilings[j]).sum();
        let are_integers = multiples.iter().all(|&(_, multiple)| nearest_integer(multiple) == multiple);
        (are_integers && reach <= OFFSET / 8.0 && multiples.len() <= MAX_ROWS).then_some(())?;
        dispatch!(self.instructions, subtract_exactly(&mut self.lanes, multiples, rows));
        Some(self.ceiling()).filter(|&ceiling| ceiling <= Self::EXACT)
    }
}

/// The integer nearest to `x`, of any size. Unlike `round_ties_even`, it is no library call on baseline x86-64.
#[inline]
pub fn nearest_integer(x: f64) -> f64 {
    // From 2⁵² on every float is an integer, and a smaller size plus 2⁵² lands there.
    if x.abs() < Row::EXACT { (x.abs() + Row::EXACT - Row::EXACT).copysign(x) } else { x }
}

impl Index<usize> for Row {
    type Output = f64;

    #[inline]
    fn index(&self, k: usize) -> &f64 {
        &self.lanes[k / WIDTH].0[k % WIDTH]
    }
}

impl IndexMut<usize> for Row {
    #[inline]
    fn index_mut(&mut self, k: usize) -> &mut f64 {
        &mut self.lanes[k / WIDTH].0[k % WIDTH]
    }
}

#[inline(always)]
fn subtract<V: Vector>(x: &mut [Lanes], multiple: f64, y: &[Lanes]) {
    for (x, y) in x.iter_mut().zip(y) {
        *x = V::splat(-multiple).mul_add(V::load(y), V::load(x)).lanes();
    }
}

#[inline(always)]
fn rotate<V: Vector>(x: &mut [Lanes], y: &mut [Lanes], cosine: f64, sine: f64) {
    let (cosine, sine) = (V::splat(cosine), V::splat(sine));
    for (x, y) in x.iter_mut().zip(y) {
        let (a, b) = (V::load(x), V::load(y));
        (*x, *y) = (cosine.mul_add(a, sine * b).lanes(), cosine.mul_sub(b, sine * a).lanes());
    }
}

#[inline(always)]
fn subtract_exactly<V: Vector>(x: &mut [Lanes], multiples: &[(usize, f64)], rows: &[Row]) {
    for (at, panel) in x.as_chunks_mut::<PANEL>().0.iter_mut().enumerate() {
        let mut sums = [ExactSum { coarse: V::splat(OFFSET), fine: V::splat(0.0) }; PANEL];
        for &(j, multiple) in multiples {
            for (sum, y) in sums.iter_mut().zip(&rows[j].lanes.as_chunks::<PANEL>().0[at]) {
                sum.add_product(V::splat(multiple), V::load(y));
            }
        }
        for (x, sum) in panel.iter_mut().zip(sums) {
            *x = ((V::load(x) - sum.fine) - (sum.coarse - V::splat(OFFSET))).lanes();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_cancels_long_products_exactly() {
        let mut random = fastrand::Rng::with_seed(1629);
        let entries: Vec<i64> = (0..40).map(|_| random.i64(-1 << 45..1 << 45)).collect();
        let rows = [0, 1].map(|shift| Row::from_fn(40, |k| (entries[k] + shift) as f64));
        let (ceilings, long) = (rows.each_ref().map(Row::ceiling), 1_234_567_890_123_i64);
        for instructions in InstructionSet::available() {
            let mut row = Row { instructions, ..Row::from_fn(40, |k| k as f64) };
            assert!(row.subtract_exactly(&[(0, long as f64), (1, (3 - long) as f64)], &rows, &ceilings).is_some());
            assert!((0..40).all(|k| row[k] as i64 == k as i64 + long - 3 * (entries[k] + 1)));
            for too_long in [1e3, 1e30, f64::NAN, 0.5] {
                assert_eq!(row.clone().subtract_exactly(&[(0, too_long)], &rows, &ceilings), None);
            }
        }
    }

    #[test]
    fn rounding_gives_integers_at_every_size() {
        for (bits, step) in (0..60).flat_map(|bits| (-8..=8).map(move |step| (bits, step))) {
            let size = f64::from(bits).exp2() + f64::from(step) / 4.0;
            for x in [size, -size, 1.5 * size, -1.5 * size] {
                assert_eq!(nearest_integer(x), x.round_ties_even());
            }
        }
    }

    #[test]
    fn every_instruction_set_turns_rows_as_scalars_do() {
        for instructions in InstructionSet::available() {
            let [mut x, mut y] = [3.0, 4.0].map(|c| Row { instructions, ..Row::from_fn(20, |k| c * k as f64) });
            x.rotate(&mut y, 0.75, 0.5, 0);
            x.subtract(2.0, &y, 19);
            assert!((0..20).all(|k| (x[k], y[k]) == (1.25 * k as f64, 1.5 * k as f64)));
        }
    }
}
