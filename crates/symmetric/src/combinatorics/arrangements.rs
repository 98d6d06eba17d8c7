//! The distinct orderings of a list with repeated entries.

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::One;

use crate::Partition;

impl Partition {
    /// The partition with each part so many times: the inverse of [`multiplicities`](Self::multiplicities).
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// assert_eq!(Partition::from_multiplicities([(1, 3), (4, 1)]), Partition::new([4, 1, 1, 1]));
    /// ```
    pub fn from_multiplicities(parts: impl IntoIterator<Item = (u32, usize)>) -> Self {
        parts.into_iter().flat_map(|(part, count)| std::iter::repeat_n(part, count)).collect()
    }

    /// The number of monomials of `m[self]` in so many `variables`: the size of its orbit under their permutations.
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// let exponents = Partition::new([3, 2, 2]);
    /// assert_eq!(exponents.orbit_size(4), 12_u32.into());
    /// assert_eq!(exponents.orbit(3).collect::<Vec<_>>(), [[3, 2, 2], [2, 3, 2], [2, 2, 3]]);
    /// ```
    pub fn orbit_size(&self, variables: usize) -> BigUint {
        let Some(zeros) = variables.checked_sub(self.len()) else { return BigUint::ZERO };
        (zeros + 1..=variables).map(BigUint::from).product::<BigUint>() / self.stabilizer_order()
    }

    /// The exponents of the monomials of `m[self]` in so many `variables`, in reverse lexicographic order.
    pub fn orbit(&self, variables: usize) -> impl Iterator<Item = Vec<u32>> + use<> {
        let first = (self.len() <= variables).then(|| self.padded(variables));
        std::iter::successors(first, |exponents| {
            let mut next = exponents.clone();
            previous_arrangement(&mut next).then_some(next)
        })
    }

    /// The number of permutations of the parts that change nothing: the product of the multiplicities' factorials.
    pub fn stabilizer_order(&self) -> BigUint {
        self.multiplicities().map(|(_, count)| factorial(count as u64)).product()
    }

    /// The multinomial coefficient |λ|! / (λ₁! λ₂! ⋯).
    pub fn multinomial(&self) -> BigUint {
        multinomial(self.parts().iter().map(|&part| part.into()))
    }

    /// [`orbit_size`](Self::orbit_size) in floating point, which is exact while it is below 2^53 / `variables`.
    pub(crate) fn orbit_estimate(&self, variables: usize) -> f64 {
        let Some(zeros) = variables.checked_sub(self.len()) else { return 0.0 };
        let repeats = self.multiplicities().flat_map(|(_, count)| 1..=count);
        repeats.zip(zeros + 1..).fold(1.0, |size, (repeat, placed)| size * placed as f64 / repeat as f64)
    }

    /// The parts, then zeros up to `length`.
    pub(crate) fn padded(&self, length: usize) -> Vec<u32> {
        let mut parts = self.parts().to_vec();
        parts.resize(length, 0);
        parts
    }

    /// With each part less by `columns`, which is at most the least of them.
    pub(crate) fn without_columns(&self, columns: u32) -> Self {
        Self::from_decreasing(self.parts().iter().map(|part| part - columns).collect())
    }

    /// The partition with the part at `index` taken out.
    pub(crate) fn without_part_at(&self, index: usize) -> Self {
        Self::from_decreasing([&self.parts()[..index], &self.parts()[index + 1..]].concat())
    }
}

/// Steps to the next ordering in reverse lexicographic order, and says whether there was one.
pub(crate) fn previous_arrangement<T: Ord>(list: &mut [T]) -> bool {
    let Some(descent) = list.windows(2).rposition(|pair| pair[0] > pair[1]) else { return false };
    let (head, tail) = list.split_at_mut(descent + 1);
    let smaller = tail.partition_point(|entry| *entry < head[descent]) - 1;
    std::mem::swap(&mut head[descent], &mut tail[smaller]);
    tail.reverse();
    true
}

pub(crate) fn factorial(n: u64) -> BigUint {
    product(1..=n)
}

/// The number of words with so many copies of each letter. The most frequent letter should come first.
pub(crate) fn multinomial(counts: impl IntoIterator<Item = u64>) -> BigUint {
    let mut counts = counts.into_iter();
    let first = counts.next().unwrap_or(0);
    let others: Vec<u64> = counts.collect();
    product(first + 1..=first + others.iter().sum::<u64>()) / product(others.iter().flat_map(|&count| 1..=count))
}

/// Multiplies neighbours in rounds, so that the operands stay of equal size.
pub(crate) fn product(factors: impl IntoIterator<Item: Into<BigUint>>) -> BigUint {
    factors.into_iter().map(Into::into).tree_reduce(|a, b| a * b).unwrap_or_else(BigUint::one)
}
