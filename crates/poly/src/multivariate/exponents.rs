//! Monomials, as lists of powers of variables, and their orders.

use std::cmp::Ordering;
use std::fmt;

use girard_ring::{Error, Result};
use itertools::{EitherOrBoth, Itertools};
use smallvec::SmallVec;

use crate::stop::or_panic;

/// The error for an exponent beyond `u64`.
pub(super) const EXPONENT_OVERFLOW: Error = Error::Overflow("an exponent");

/// A variable with a positive exponent, or [`Power::ONE`]. Powers compare as monomials do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Power {
    pub(super) variable: usize,
    pub(super) exponent: u64,
}

impl Power {
    /// The monomial 1, which comes after every variable.
    pub(super) const ONE: Self = Self { variable: usize::MAX, exponent: 0 };
}

impl Ord for Power {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.variable.cmp(&self.variable).then(self.exponent.cmp(&other.exponent))
    }
}

impl PartialOrd for Power {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The exponents of a monomial, by the position of the variable in its ring.
///
/// Only those that are not zero take room. `<` is the lexicographic order.
///
/// ```
/// use girard_poly::Exponents;
///
/// let monomial = Exponents::from([2, 0, 5]);
/// assert_eq!(monomial.total_degree(), 7);
/// assert_eq!((monomial.exponent(2), monomial.to_vec(4)), (5, vec![2, 0, 5, 0]));
/// assert_eq!(monomial.powers().collect::<Vec<_>>(), [(0, 2), (2, 5)]);
/// assert!(monomial < Exponents::from([2, 1]));
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exponents(pub(super) SmallVec<[Power; 4]>);

impl Exponents {
    /// The product of `powers`, each a variable and its exponent, in any order.
    ///
    /// # Panics
    /// If the exponents of one variable add up to 2^64 or more.
    pub fn from_powers(powers: impl IntoIterator<Item = (usize, u64)>) -> Self {
        let powers = powers.into_iter().map(|(variable, exponent)| Power { variable, exponent });
        or_panic(Self::product_of(powers.collect()))
    }

    fn product_of(mut factors: SmallVec<[Power; 4]>) -> Result<Self> {
        factors.retain(|power| power.exponent > 0);
        factors.sort_unstable_by_key(|power| power.variable);
        let mut overflowed = false;
        factors.dedup_by(|next, kept| {
            if next.variable == kept.variable {
                overflowed |= kept.exponent > u64::MAX - next.exponent;
                kept.exponent = kept.exponent.wrapping_add(next.exponent);
            }
            next.variable == kept.variable
        });
        if overflowed { Err(EXPONENT_OVERFLOW) } else { Ok(Self(factors)) }
    }

    pub(super) fn checked_mul(mut self, other: &Self) -> Result<Self> {
        let is_in_order = self.0.last().zip(other.0.first()).is_none_or(|(a, b)| a.variable < b.variable);
        self.0.extend_from_slice(&other.0);
        if is_in_order { Ok(self) } else { Self::product_of(self.0) }
    }

    pub(super) fn checked_pow(mut self, n: u64) -> Result<Self> {
        for power in &mut self.0 {
            power.exponent = power.exponent.checked_mul(n).ok_or(EXPONENT_OVERFLOW)?;
        }
        Ok(if n == 0 { Self::default() } else { self })
    }

    /// The monomial with `image(variable, exponent)` for each exponent that is not zero.
    pub(super) fn map(mut self, image: &dyn Fn(usize, u64) -> u64) -> Self {
        self.0.retain(|power| {
            power.exponent = image(power.variable, power.exponent);
            power.exponent > 0
        });
        self
    }

    /// Raises each of the `degrees` to at least the exponent of its variable.
    pub(super) fn raise(&self, degrees: &mut [u64]) {
        for (variable, exponent) in self.powers() {
            if let Some(degree) = degrees.get_mut(variable) {
                *degree = exponent.max(*degree);
            }
        }
    }

    /// `variable` to the power `exponent`.
    pub(super) fn power(variable: usize, exponent: u64) -> Self {
        Self::from_powers([(variable, exponent)])
    }

    /// The monomial with 1 in the place of `variable`.
    pub(super) fn without(&self, variable: usize) -> Self {
        self.clone().map(&|at, exponent| if at == variable { 0 } else { exponent })
    }

    /// The monomial with the variable `images[i]` in the place of each variable `i`.
    pub(super) fn renamed(&self, images: &[usize]) -> Self {
        Self::from_powers(self.powers().map(|(at, exponent)| (images[at], exponent)))
    }

    /// The quotient by `other`, if that divides it.
    pub(super) fn over(self, other: &Self) -> Option<Self> {
        let divides = other.powers().all(|(variable, exponent)| self.exponent(variable) >= exponent);
        divides.then(|| self.map(&|variable, exponent| exponent - other.exponent(variable)))
    }

    /// The exponent of `variable`.
    pub fn exponent(&self, variable: usize) -> u64 {
        self.0.binary_search_by_key(&variable, |power| power.variable).map_or(0, |at| self.0[at].exponent)
    }

    /// The exponents of the first `count` variables.
    pub fn to_vec(&self, count: usize) -> Vec<u64> {
        (0..count).map(|variable| self.exponent(variable)).collect()
    }

    /// The variables that occur, in order, each with its exponent.
    pub fn powers(&self) -> impl ExactSizeIterator<Item = (usize, u64)> + DoubleEndedIterator + Clone {
        self.0.iter().map(|power| (power.variable, power.exponent))
    }

    /// The sum of the exponents.
    pub fn total_degree(&self) -> u128 {
        self.0.iter().map(|power| u128::from(power.exponent)).sum()
    }
}

impl FromIterator<u64> for Exponents {
    fn from_iter<I: IntoIterator<Item = u64>>(exponents: I) -> Self {
        let powers = exponents.into_iter().enumerate().map(|(variable, exponent)| Power { variable, exponent });
        Self(powers.filter(|power| power.exponent > 0).collect())
    }
}

impl From<&[u64]> for Exponents {
    fn from(exponents: &[u64]) -> Self {
        exponents.iter().copied().collect()
    }
}

impl From<Vec<u64>> for Exponents {
    fn from(exponents: Vec<u64>) -> Self {
        exponents.into_iter().collect()
    }
}

impl<const N: usize> From<[u64; N]> for Exponents {
    fn from(exponents: [u64; N]) -> Self {
        exponents.into_iter().collect()
    }
}

impl fmt::Debug for Exponents {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_map().entries(self.powers()).finish()
    }
}

/// An order on monomials. The first variable of a ring is the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TermOrder {
    /// By the first variable whose exponents differ: the higher exponent is greater.
    #[default]
    Lex,
    /// By total degree, then as [`Lex`](Self::Lex).
    GradedLex,
    /// By total degree, then by the last variable whose exponents differ: the lower exponent is greater.
    GradedReverseLex,
}

impl TermOrder {
    /// The positions of the `monomials`, from the greatest down.
    pub(super) fn decreasing(self, monomials: &[&Exponents]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..monomials.len()).collect();
        order.sort_by(|&a, &b| self.compare(monomials[b], monomials[a]));
        order
    }

    /// How `a` compares with `b`.
    pub fn compare(self, a: &Exponents, b: &Exponents) -> Ordering {
        match self {
            Self::Lex => a.cmp(b),
            Self::GradedLex => a.total_degree().cmp(&b.total_degree()).then_with(|| a.cmp(b)),
            Self::GradedReverseLex => a.total_degree().cmp(&b.total_degree()).then_with(|| {
                let from_the_last = a.powers().rev().merge_join_by(b.powers().rev(), |x, y| y.0.cmp(&x.0));
                let mut orders = from_the_last.map(|powers| match powers {
                    EitherOrBoth::Left(_) => Ordering::Less,
                    EitherOrBoth::Right(_) => Ordering::Greater,
                    EitherOrBoth::Both(x, y) => y.1.cmp(&x.1),
                });
                orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }),
        }
    }
}
