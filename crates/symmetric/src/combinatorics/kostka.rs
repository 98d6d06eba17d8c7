//! Kostka numbers: the coefficients of the Schur functions in the monomial basis.

use girard_ring::{Control, Integers, Quantity, Result};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive};
use rustc_hash::FxHashMap;

use super::Partitions;
use crate::change::change_basis;
use crate::cost::{ANSWER_TERM, TERM_BYTES};
use crate::{BasisKind, Partition};

/// The number of semistandard tableaux of this `shape` in which 1, 2, … occur as often as `content` says.
/// The order of `content` makes no difference.
///
/// ```
/// use girard_symmetric::{Partition, kostka_number};
///
/// assert_eq!(kostka_number(&Partition::new([5, 3, 1]), [4, 2, 2, 1])?, 5_u32.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Limit`](girard_ring::Error::Limit) if too many shapes lie inside this one.
pub fn kostka_number(shape: &Partition, content: impl AsRef<[u32]>) -> Result<BigUint> {
    let control = Control::current();
    let mut content = Partition::new(content.as_ref().iter().copied());
    if !shape.dominates(&content) {
        return Ok(BigUint::ZERO);
    }
    let mut shapes = FxHashMap::from_iter([(shape.clone(), BigUint::one())]);
    while content.largest_part() > 1 && content.len() > 1 {
        shapes = remove_strips(shapes, content.largest_part(), &control)?;
        content = content.without_part_at(0);
        shapes.retain(|shape, _| shape.dominates(&content));
    }
    let fillings = |shape: &Partition| if content.len() > 1 { shape.standard_tableau_count() } else { BigUint::one() };
    Ok(shapes.iter().map(|(shape, ways)| ways * fillings(shape)).sum())
}

/// Takes every horizontal strip of so many `cells` off the shapes, a row at a time, merging equal states.
fn remove_strips(
    shapes: FxHashMap<Partition, BigUint>,
    cells: u32,
    control: &Control,
) -> Result<FxHashMap<Partition, BigUint>> {
    let rows = shapes.keys().map(Partition::len).max().unwrap_or(0);
    let mut states: FxHashMap<_, _> =
        shapes.into_iter().map(|(shape, ways)| ((shape.padded(rows + 1), cells), ways)).collect();
    for row in 0..rows {
        let mut next: FxHashMap<_, BigUint> = FxHashMap::default();
        for ((parts, cells), ways) in states {
            control.check()?;
            // The rows below can give up as many cells as the first of them has, and no more.
            let taken = cells.saturating_sub(parts[row + 1])..=cells.min(parts[row] - parts[row + 1]);
            control.admit(
                Quantity::Bytes,
                (next.len() + taken.size_hint().0) as f64 * (TERM_BYTES + (size_of::<u32>() * rows) as f64),
            )?;
            for taken in taken {
                let mut parts = parts.clone();
                parts[row] -= taken;
                *next.entry((parts, cells - taken)).or_default() += &ways;
            }
        }
        states = next;
    }
    Ok(states.into_iter().map(|((parts, _), ways)| (Partition::new(parts), ways)).collect())
}

/// The matrix of the Kostka numbers of one weight, or its inverse. Both are upper triangular, with ones on the diagonal.
///
/// ```
/// use girard_symmetric::KostkaMatrix;
///
/// // s[2,1] = m[2,1] + 2*m[1,1,1], and m[2,1] = s[2,1] - 2*s[1,1,1].
/// assert_eq!(KostkaMatrix::new(3)?.row(&[2, 1].into()), Some([0, 1, 2].map(Into::into).into()));
/// assert_eq!(KostkaMatrix::inverse(3)?.row(&[2, 1].into()), Some([0, 1, -2].map(Into::into).into()));
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KostkaMatrix {
    partitions: Vec<Partition>,
    rows: Vec<Vec<BigInt>>,
}

impl KostkaMatrix {
    /// The matrix whose row λ holds the coefficients of `s[λ]` in the monomial basis.
    ///
    /// # Errors
    /// [`Error::Limit`](girard_ring::Error::Limit) if it has too many entries.
    pub fn new(weight: u32) -> Result<Self> {
        Self::of_change(weight, BasisKind::Schur, BasisKind::Monomial)
    }

    /// The matrix whose row λ holds the coefficients of `m[λ]` in the Schur basis.
    ///
    /// # Errors
    /// [`Error::Limit`](girard_ring::Error::Limit) if it has too many entries.
    pub fn inverse(weight: u32) -> Result<Self> {
        Self::of_change(weight, BasisKind::Monomial, BasisKind::Schur)
    }

    /// The partitions that index the rows and the columns, in reverse lexicographic order.
    pub fn partitions(&self) -> &[Partition] {
        &self.partitions
    }

    /// The row of `shape`, or `None` if that has another weight.
    pub fn row(&self, shape: &Partition) -> Option<Vec<BigInt>> {
        self.partitions.binary_search_by(|other| shape.cmp(other)).ok().map(|place| self.rows[place].clone())
    }

    /// All the rows.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vec<BigInt>> + DoubleEndedIterator + '_ {
        self.rows.iter().cloned()
    }

    fn of_change(weight: u32, from: BasisKind, to: BasisKind) -> Result<Self> {
        let control = Control::current();
        let side = Partitions::of(weight).count()?.to_f64().unwrap_or(f64::INFINITY);
        control.admit(Quantity::Terms, side * side)?;
        let partitions: Vec<Partition> = Partitions::of(weight).iter().collect();
        let stage = control.stage("rows of the Kostka matrix", partitions.len() as u64);
        let row = |place: usize| {
            let element = [(partitions[place].clone(), BigInt::one())];
            let mut row = vec![BigInt::ZERO; partitions.len()];
            for (column, entry) in change_basis(&Integers, None, from, to, &element, &control)? {
                row[partitions.partition_point(|other| *other > column)] = entry;
            }
            stage.advance(1).map(|()| row)
        };
        let rows = control.workers(ANSWER_TERM * side * side).map(partitions.len(), row)?;
        Ok(Self { rows, partitions })
    }
}
