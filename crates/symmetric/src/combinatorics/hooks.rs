//! Hooks, Frobenius notation, and the dimensions that hooks give.

use girard_ring::{Error, Result};
use num_bigint::BigUint;

use super::arrangements::{factorial, product};
use crate::Partition;

impl Partition {
    /// The cells of the Young diagram as (row, column), counted from 0, row by row.
    pub fn cells(&self) -> impl Iterator<Item = (usize, usize)> {
        self.parts().iter().enumerate().flat_map(|(row, &part)| (0..part as usize).map(move |column| (row, column)))
    }

    /// For each cell, row by row, the size of its hook: the cell, those to its right and those below it.
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// assert_eq!(Partition::new([3, 2]).hook_lengths(), [vec![4, 3, 1], vec![2, 1]]);
    /// ```
    pub fn hook_lengths(&self) -> Vec<Vec<u64>> {
        let heights = self.conjugate();
        let hooks_of_row = |(row, &part): (usize, &u32)| {
            let arms = (0..u64::from(part)).rev();
            arms.zip(heights.parts()).map(|(arm, &height)| arm + u64::from(height) - row as u64).collect()
        };
        self.parts().iter().enumerate().map(hooks_of_row).collect()
    }

    /// The number of cells on the diagonal, which is the side of the Durfee square.
    pub fn frobenius_rank(&self) -> usize {
        self.parts().iter().enumerate().take_while(|&(row, &part)| part as usize > row).count()
    }

    /// Frobenius notation: for each cell of the diagonal, the cells to its right (arm) and below it (leg).
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// let shape = Partition::new([5, 4, 1, 1]);
    /// assert_eq!(shape.frobenius(), [(4, 3), (2, 0)]);
    /// assert_eq!(Partition::from_frobenius(&[(4, 3), (2, 0)]), Ok(shape));
    /// ```
    pub fn frobenius(&self) -> Vec<(u32, u32)> {
        let parts = self.parts();
        let hook = |i: usize| {
            let height = parts.partition_point(|&part| part as usize > i);
            (parts[i] - i as u32 - 1, (height - i - 1) as u32)
        };
        (0..self.frobenius_rank()).map(hook).collect()
    }

    /// The partition whose diagonal hooks have these arms and legs.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless arms and legs both decrease strictly; [`Error::Overflow`] for a part of 2^32.
    pub fn from_frobenius(hooks: &[(u32, u32)]) -> Result<Self> {
        if !hooks.is_sorted_by(|outer, inner| outer.0 > inner.0 && outer.1 > inner.1) {
            return Err(Error::Invalid("in Frobenius notation the arms and the legs must decrease strictly".into()));
        }
        let row = |(i, &(arm, _)): (u32, &(u32, u32))| arm.checked_add(i + 1).ok_or(Error::Overflow("a part"));
        let mut parts: Vec<u32> = (0..).zip(hooks).map(row).collect::<Result<_>>()?;
        for (column, &(_, leg)) in hooks.iter().enumerate().rev() {
            parts.resize(column + 1 + leg as usize, column as u32 + 1);
        }
        Ok(Self::from_decreasing(parts))
    }

    /// The number of standard tableaux of this shape, by the hook length formula. It is the dimension of the
    /// symmetric group's irreducible representation.
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// assert_eq!(Partition::new([3, 2]).standard_tableau_count(), 5_u32.into());
    /// assert_eq!(Partition::new([2, 1]).schur_dimension(3), 8_u32.into());
    /// ```
    pub fn standard_tableau_count(&self) -> BigUint {
        factorial(self.weight()) / product(self.hook_lengths().into_iter().flatten())
    }

    /// The value of `s[self]` at (1, …, 1) in so many `variables`, by Weyl's dimension formula. It counts the
    /// semistandard tableaux with entries up to that number, and is the dimension of a representation of GL(n).
    pub fn schur_dimension(&self, variables: usize) -> BigUint {
        let Some(zeros) = variables.checked_sub(self.len()) else { return BigUint::ZERO };
        let (parts, rows) = (self.parts(), self.len());
        let (mut numerator, mut denominator) = (Vec::new(), Vec::new());
        for (i, &part) in parts.iter().enumerate() {
            for j in (i + 1..rows).filter(|&j| parts[j] < part) {
                numerator.push(u128::from(part - parts[j]) + (j - i) as u128);
                denominator.push((j - i) as u128);
            }
            // The factors from the empty rows telescope to as many as the row has cells, if those are fewer.
            let (few, many) = (zeros.min(part as usize) as u128, zeros.max(part as usize) as u128);
            let first = (rows - i) as u128;
            numerator.extend((first..first + few).map(|factor| factor + many));
            denominator.extend(first..first + few);
        }
        product(numerator) / product(denominator)
    }
}
