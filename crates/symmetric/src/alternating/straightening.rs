//! Schur functions of an index that is not a partition.

use girard_ring::{Error, Result, Ring};

use crate::{Partition, Schur, Symmetric, SymmetricAlgebra};

impl<R: Ring> SymmetricAlgebra<R> {
    /// The Jacobi–Trudi determinant of any list of integers, which is zero or ± one Schur function.
    ///
    /// Exchanging two rows turns (…, a, b, …) into (…, b − 1, a + 1, …) and changes the sign.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::SymmetricAlgebra;
    ///
    /// let sym = SymmetricAlgebra::new(Integers);
    /// assert_eq!(sym.straighten([1, 3])?, -sym.s([2, 2]));
    /// assert_eq!(sym.straighten([1, 2])?.to_string(), "0");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] if a part of the result is 2^32 or more.
    pub fn straighten(&self, index: impl AsRef<[i64]>) -> Result<Symmetric<R, Schur>> {
        let mut shifted: Vec<i128> =
            index.as_ref().iter().zip(0..).map(|(&part, row)| i128::from(part) - row).collect();
        let sign = sort_with_sign(&mut shifted);
        let parts = shifted.iter().zip(0..).map(|(part, row)| part + row);
        let Some(sign) = sign.filter(|_| parts.clone().all(|part| part >= 0)) else { return Ok(self.from_terms([])) };
        let parts = parts.map(|part| u32::try_from(part).map_err(|_| Error::Overflow("a part")));
        Ok(self.from_terms([(Partition::new(parts.collect::<Result<Vec<_>>>()?), self.base().integer(sign))]))
    }
}

/// Sorts into decreasing order, and returns the sign of the permutation, or `None` if two entries are equal.
pub(super) fn sort_with_sign<T: Ord + Copy>(list: &mut [T]) -> Option<i64> {
    let mut sorted: Vec<(T, usize)> = list.iter().copied().zip(0..).collect();
    sorted.sort_unstable_by(|a, b| b.cmp(a));
    list.iter_mut().zip(&sorted).for_each(|(entry, &(value, _))| *entry = value);
    let mut sign = 1;
    for place in 0..sorted.len() {
        while sorted[place].1 != place {
            let origin = sorted[place].1;
            sorted.swap(place, origin);
            sign = -sign;
        }
    }
    list.is_sorted_by(|a, b| a > b).then_some(sign)
}
