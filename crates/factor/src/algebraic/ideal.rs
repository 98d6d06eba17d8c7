//! The lattice of the numbers that vanish modulo a power of a prime of degree one, kept reduced as the power grows.
//!
//! Each step passes to a sublattice of small index, so that floating point is enough to reduce it. Rounded numbers
//! only choose the operations: the lattice is exact, and the bounds come from its exact dual.

use girard_modular::sparse::linear;
use girard_modular::{Modulus, Row};
use girard_ring::{BigInt, Control, Quantity, Result};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::place::Completion;
use crate::cost;
use crate::integers::gram_schmidt::GramSchmidt;
use crate::integers::lll::{Operation, Reduction};
use crate::integers::logarithmic::centered;
use crate::integers::recombination::CONVINCING_BITS;

/// The bits of the index of one step.
const STEP_BITS: u32 = 30;
/// Steps are gathered in a matrix of words, until an entry has so many bits.
const GATHERED_BITS: u32 = 20;

pub(super) struct Ideal {
    prime: Modulus,
    /// The index of the lattice.
    modulus: BigInt,
    basis: Vec<Vec<BigInt>>,
}

/// An ideal with the first coordinates of its dual basis, times the modulus.
pub(super) struct Dual<'a> {
    ideal: &'a Ideal,
    first: Vec<BigInt>,
}

impl Ideal {
    pub(super) fn whole(rank: usize, prime: Modulus) -> Self {
        let basis = (0..rank).map(|i| (0..rank).map(|j| u8::from(i == j).into()).collect()).collect();
        Self { prime, modulus: BigInt::one(), basis }
    }

    /// Goes on to the modulus of the `completion`, unless the operations outgrow a word.
    pub(super) fn raised_to(&mut self, completion: &Completion, control: &Control) -> Result<Option<Dual<'_>>> {
        let (rank, bits) = (self.basis.len(), completion.modulus.bits() - self.modulus.bits());
        control.admit(Quantity::Steps, cost::ideal_reduction(rank, bits))?;
        let progress = control.stage("reducing the lattice of a prime", bits);
        while self.modulus < completion.modulus {
            let before = self.modulus.bits();
            if self.advance(completion, control)?.is_none() {
                return Ok(None);
            }
            progress.advance(self.modulus.bits() - before)?;
        }
        let equation =
            |j: usize| self.basis.iter().map(|vector| vector[j].clone()).chain([u8::from(j == 0).into()]).collect();
        let Some((determinant, solution)) = linear::solve(&(0..rank).map(equation).collect::<Vec<_>>(), control)?
        else {
            unreachable!("the determinant is the modulus")
        };
        Ok(Some(Dual {
            ideal: self,
            first: solution.into_iter().flatten().map(|y| y * determinant.signum()).collect(),
        }))
    }

    /// Takes as many steps as one matrix of words can hold.
    fn advance(&mut self, completion: &Completion, control: &Control) -> Result<Option<()>> {
        let (p, rank) = (self.prime.get(), self.basis.len());
        let values: Vec<_> = self.basis.iter().map(|vector| completion.number(vector) / &self.modulus).collect();
        let shift = self.basis.iter().flatten().map(BigInt::bits).max().unwrap_or(0).saturating_sub(200);
        let rounded = |vector: &Vec<BigInt>| Row::from_fn(rank, |j| (&vector[j] >> shift).to_f64().unwrap_or(0.0));
        let metric: Vec<_> = self.basis.iter().map(rounded).collect();
        let mut matrix: Vec<Vec<i64>> = (0..rank).map(|i| (0..rank).map(|j| i64::from(i == j)).collect()).collect();
        // No run of steps gains more than this, so the values are needed only modulo it.
        let most = u64::from((GATHERED_BITS + 1) * rank as u32 + STEP_BITS).div_ceil(p.ilog2().into());
        let room = BigInt::from(p).pow(most as u32).min(&completion.modulus / &self.modulus);
        let values: Vec<_> = values.into_iter().map(|value| value % &room).collect();
        let mut gained = BigInt::one();
        while gained < room && matrix.iter().flatten().all(|c| c.unsigned_abs() >> GATHERED_BITS == 0) {
            control.check()?;
            let step = p.pow((STEP_BITS / (p.ilog2() + 1)).max(1));
            let index = Modulus::new((&room / &gained).to_u64().map_or(step, |rest| rest.min(step)));
            let residues: Vec<_> =
                matrix.iter().map(|row| index.reduce_big(&(combination(row, values.iter()) / &gained))).collect();
            if pass_to_kernel(&mut matrix, &residues, index).and_then(|()| reduce(&mut matrix, &metric)).is_none() {
                return Ok(None);
            }
            gained *= index.get();
        }
        let vector =
            |row: &Vec<i64>| (0..rank).map(|j| combination(row, self.basis.iter().map(|old| &old[j]))).collect();
        self.basis = matrix.iter().map(vector).collect();
        self.modulus *= gained;
        Ok(Some(()))
    }
}

fn combination<'a>(weights: &[i64], numbers: impl Iterator<Item = &'a BigInt>) -> BigInt {
    weights.iter().zip(numbers).filter(|&(&weight, _)| weight != 0).map(|(&weight, n)| n * weight).sum()
}

fn subtract(row: &mut [i64], multiple: i64, other: &[i64]) -> Option<()> {
    row.iter_mut().zip(other).try_for_each(|(a, &b)| a.checked_sub(multiple.checked_mul(b)?).map(|rest| *a = rest))
}

/// Replaces the rows by a basis of the combinations whose `residues` add up to zero.
fn pass_to_kernel(matrix: &mut [Vec<i64>], residues: &[u64], index: Modulus) -> Option<()> {
    let (at, inverse) = residues.iter().enumerate().find_map(|(at, &residue)| Some((at, index.inverse(residue)?)))?;
    let pivot = matrix[at].clone();
    for (i, row) in matrix.iter_mut().enumerate() {
        subtract(
            row,
            if i == at { 1 - index.get() as i64 } else { index.signed(index.mul(residues[i], inverse)) },
            &pivot,
        )?;
    }
    matrix[..=at].rotate_right(1);
    Some(())
}

/// LLL reduction of the rows, which stand for combinations of the vectors in `metric`.
fn reduce(matrix: &mut [Vec<i64>], metric: &[Row]) -> Option<()> {
    let rank = matrix.len();
    let vector = |row: &Vec<i64>| {
        let mut sum = Row::from_fn(rank, |_| 0.0);
        row.iter().zip(metric).for_each(|(&c, other)| sum.subtract(-c as f64, other, rank - 1));
        sum
    };
    let mut reduction = Reduction::new(GramSchmidt::of(&matrix.iter().map(vector).collect::<Vec<_>>(), rank));
    while !reduction.is_done() {
        let plan = reduction.advance();
        for operation in plan.operations {
            match operation {
                Operation::Exchange(i) => matrix.swap(i - 1, i),
                Operation::SizeReduce(i, run) => {
                    let (earlier, later) = matrix.split_at_mut(i);
                    plan.multiples[run]
                        .iter()
                        .try_for_each(|&(j, c)| subtract(&mut later[0], c.to_i64()?, &earlier[j]))?;
                }
            }
        }
    }
    Some(())
}

impl Dual<'_> {
    /// Residues w, each with a length in bits, the shortest first. If the multiplier times a number c has digits of
    /// b bits, then w times the image of c is congruent to an integer of b + length bits.
    pub(super) fn forms(&self, completion: &Completion) -> Vec<(BigInt, u64)> {
        let modulus = &completion.modulus;
        let form = |y: &BigInt| {
            let length: BigInt =
                completion.monomials.iter().map(|monomial| centered(y * monomial, modulus).abs()).sum();
            ((y * &completion.multiplier).mod_floor(modulus), length.bits())
        };
        let mut forms: Vec<_> = self.first.iter().map(form).collect();
        forms.sort_by_key(|form| form.1);
        forms
    }

    /// The digits of a number with this image, if Babai's rounding finds one that is unlikely to be so short by chance.
    pub(super) fn short_vector(&self, image: &BigInt) -> Option<Vec<BigInt>> {
        let Ideal { modulus, basis, .. } = self.ideal;
        let mut digits = vec![BigInt::zero(); basis.len()];
        digits[0] = image.clone();
        let nearest = |y: &BigInt| {
            let (quotient, remainder) = (image * y + (modulus >> 1_u8)).div_mod_floor(modulus);
            ((remainder - (modulus >> 1_u8)).bits() + CONVINCING_BITS < modulus.bits()).then_some(quotient)
        };
        for (multiple, vector) in self.first.iter().map(nearest).collect::<Option<Vec<_>>>()?.iter().zip(basis) {
            digits.iter_mut().zip(vector).for_each(|(digit, c)| *digit -= multiple * c);
        }
        Some(digits)
    }
}
