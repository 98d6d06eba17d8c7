//! Partitions of integers, which index every basis.

use std::fmt;
use std::iter::repeat_n;
use std::str::FromStr;

use girard_ring::{Control, Error, Quantity, Result};
use itertools::Itertools;

/// A decreasing list of positive integers, its parts.
///
/// Partitions are ordered by weight, and those of one weight lexicographically.
///
/// ```
/// use girard_symmetric::Partition;
///
/// let shape = Partition::new([1, 3, 0, 1]);
/// assert_eq!(shape.parts(), [3, 1, 1]);
/// assert_eq!((shape.weight(), shape.len()), (5, 3));
/// assert_eq!(shape.conjugate(), shape);
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Partition {
    weight: u64,
    parts: Box<[u32]>,
}

impl Partition {
    /// The partition with these parts, given in any order. Zeros are dropped.
    pub fn new(parts: impl IntoIterator<Item = u32>) -> Self {
        Self::sorted(parts.into_iter().collect())
    }

    /// The partition with these parts, which must be in order already. Final zeros are dropped.
    ///
    /// # Errors
    /// [`Error::Invalid`] if a part is larger than the one before it. The message shows the decreasing form.
    pub fn try_new(parts: impl IntoIterator<Item = u32>) -> Result<Self> {
        Self::unless_unsorted(parts.into_iter().collect())
    }

    fn unless_unsorted(parts: Vec<u32>) -> Result<Self> {
        if parts.is_sorted_by(|a, b| a >= b) {
            return Ok(Self::from_decreasing(parts));
        }
        let given = parts.iter().join(",");
        Err(Error::Invalid(format!("the parts of [{given}] must be in decreasing order, as in {}", Self::new(parts))))
    }

    /// The partition of 0.
    pub fn empty() -> Self {
        Self::default()
    }

    /// [`new`](Self::new), compiled once.
    pub(crate) fn of(parts: &[u32]) -> Self {
        Self::sorted(parts.to_vec())
    }

    fn sorted(mut parts: Vec<u32>) -> Self {
        parts.sort_unstable_by(|a, b| b.cmp(a));
        Self::from_decreasing(parts)
    }

    pub(crate) fn from_decreasing(mut parts: Vec<u32>) -> Self {
        debug_assert!(parts.is_sorted_by(|a, b| a >= b));
        while parts.pop_if(|part| *part == 0).is_some() {}
        Self { weight: parts.iter().map(|&part| u64::from(part)).sum(), parts: parts.into() }
    }

    /// The parts, largest first.
    pub fn parts(&self) -> &[u32] {
        &self.parts
    }

    /// The sum of the parts.
    pub fn weight(&self) -> u64 {
        self.weight
    }

    /// The number of parts.
    pub fn len(&self) -> usize {
        self.parts.len()
    }

    /// Whether this is the partition of 0.
    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// The first part, or 0 if there is none.
    pub fn largest_part(&self) -> u32 {
        self.parts.first().copied().unwrap_or(0)
    }

    /// Each distinct part with the number of times it occurs, largest first.
    pub fn multiplicities(&self) -> impl DoubleEndedIterator<Item = (u32, usize)> + '_ {
        self.parts.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()))
    }

    /// The partition whose parts are the columns of this one's diagram.
    #[must_use]
    pub fn conjugate(&self) -> Self {
        let mut columns = Vec::with_capacity(self.largest_part() as usize);
        for (row, &part) in self.parts.iter().enumerate().rev() {
            columns.extend(repeat_n(row as u32 + 1, part as usize - columns.len()));
        }
        Self { weight: self.weight, parts: columns.into() }
    }

    /// Whether the diagram of `inner` lies inside this one's.
    pub fn contains(&self, inner: &Self) -> bool {
        inner.len() <= self.len() && inner.parts.iter().zip(&self.parts).all(|(small, large)| small <= large)
    }

    /// The partition with the parts of both.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::from_decreasing(self.parts.iter().merge_by(&other.parts, |a, b| a >= b).copied().collect())
    }

    /// Appends the text of [`Display`](fmt::Display), without the cost of a formatter.
    pub(crate) fn append_to(&self, text: &mut String) {
        text.push('[');
        for &part in &self.parts {
            match char::from_digit(part, 10) {
                Some(digit) => text.push(digit),
                None => text.push_str(itoa::Buffer::new().format(part)),
            }
            text.push(',');
        }
        if !self.is_empty() {
            text.pop();
        }
        text.push(']');
    }
}

impl AsRef<[u32]> for Partition {
    fn as_ref(&self) -> &[u32] {
        &self.parts
    }
}

impl<const N: usize> From<[u32; N]> for Partition {
    fn from(parts: [u32; N]) -> Self {
        Self::new(parts)
    }
}

impl FromIterator<u32> for Partition {
    fn from_iter<I: IntoIterator<Item = u32>>(parts: I) -> Self {
        Self::new(parts)
    }
}

/// Reads parts in any order, with or without brackets. `1^3` stands for three parts 1.
///
/// ```
/// use girard_symmetric::Partition;
///
/// assert_eq!("[3,1,1]".parse(), Ok(Partition::new([3, 1, 1])));
/// assert_eq!("(1^2, 3)".parse(), Ok(Partition::new([3, 1, 1])));
/// assert_eq!("".parse(), Ok(Partition::empty()));
/// assert!("3,-1".parse::<Partition>().is_err() && "1^4000000000".parse::<Partition>().is_err());
/// ```
impl FromStr for Partition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let within = |open, close| text.trim().strip_prefix(open)?.strip_suffix(close);
        let list = within('[', ']').or_else(|| within('(', ')')).unwrap_or(text).trim();
        let number = |digits: &str| {
            let malformed = |_| Error::Invalid(format!("'{text}' is not a partition such as 3,2,1 or [3,1^2]"));
            digits.trim().parse::<u32>().map_err(malformed)
        };
        let run = |item: &str| {
            let (part, count) = item.split_once('^').unwrap_or((item, "1"));
            Ok((number(part)?, number(count)? as usize))
        };
        let runs = list.split_terminator(',').map(run).collect::<Result<Vec<_>>>()?;
        Control::current().admit(Quantity::Degree, runs.iter().map(|&(_, count)| count as f64).sum())?;
        Ok(Self::from_multiplicities(runs))
    }
}

impl fmt::Display for Partition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.append_to(&mut text);
        out.pad(&text)
    }
}

impl fmt::Debug for Partition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
