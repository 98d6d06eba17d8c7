//! The lexicographic, length and dominance orders on partitions.

use std::cmp::Ordering;

use crate::Partition;

impl Partition {
    /// The lexicographic order, which looks at the first part that differs, whatever the weights.
    /// `Ord` compares the weights first, and agrees with this order within one weight.
    pub fn lexicographic_cmp(&self, other: &Self) -> Ordering {
        self.parts().cmp(other.parts())
    }

    /// The length order: by the number of parts, then lexicographic. The power sums are its least elements.
    pub fn length_cmp(&self, other: &Self) -> Ordering {
        self.len().cmp(&other.len()).then_with(|| self.lexicographic_cmp(other))
    }

    /// The dominance order, or `None` for partitions that it does not compare.
    ///
    /// ```
    /// use girard_symmetric::Partition;
    /// use std::cmp::Ordering;
    ///
    /// let (hook, square) = (Partition::new([4, 1, 1]), Partition::new([3, 3]));
    /// assert_eq!(hook.lexicographic_cmp(&square), Ordering::Greater);
    /// assert_eq!(hook.dominance_cmp(&square), None);
    /// ```
    pub fn dominance_cmp(&self, other: &Self) -> Option<Ordering> {
        match self.lexicographic_cmp(other) {
            Ordering::Less => other.dominates(self).then_some(Ordering::Less),
            order => self.dominates(other).then_some(order),
        }
    }

    /// Whether the weights are equal and, for every k, the first k parts sum to at least those of `other`.
    pub fn dominates(&self, other: &Self) -> bool {
        self.weight() == other.weight() && self.partial_sums().zip(other.partial_sums()).all(|(a, b)| a >= b)
    }

    pub(crate) fn partial_sums(&self) -> impl Iterator<Item = u64> {
        self.parts().iter().scan(0, |sum, &part| {
            *sum += u64::from(part);
            Some(*sum)
        })
    }
}
