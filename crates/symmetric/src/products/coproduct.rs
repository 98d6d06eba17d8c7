//! The coproduct: a symmetric function of two alphabets put together, written in functions of each.

use std::ops::RangeInclusive;

use girard_ring::{BigInt, Control, Error, Integers, Result, Ring};
use rustc_hash::FxHashMap;

use super::context::Context;
use crate::cost::{admit_terms, ln_factorial};
use crate::{Basis, BasisKind, MultiSymmetric, MultiSymmetricAlgebra, Partition, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The coproduct f(X + Y): the function of two infinite alphabets, with this function's basis in both.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.e([2]).coproduct()?.to_string(), "e[2]#e[] + e[1]#e[1] + e[]#e[2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`] in finitely many variables, where [`split_alphabet`](Self::split_alphabet) serves;
    /// the errors of [`Control`].
    pub fn coproduct(&self) -> Result<MultiSymmetric<R>> {
        self.unless_stable("the coproduct")?;
        self.in_two_alphabets([None, None])
    }

    /// The same function, as a function of its `first` variables and of the others.
    ///
    /// ```
    /// let space = girard_symmetric::SymmetricAlgebra::with_variables(girard_ring::Integers, 3);
    /// assert_eq!(space.s([2, 1, 1]).split_alphabet(2)?.to_string(), "s[2,1]#s[1] + s[1,1]#s[2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] if there are fewer variables than that; the errors of [`Control`].
    pub fn split_alphabet(&self, first: usize) -> Result<MultiSymmetric<R>> {
        let too_few = |all| Error::Invalid(format!("{first} variables cannot be split off from {all}"));
        let others = self.algebra().variable_count().map(|all| all.checked_sub(first).ok_or_else(|| too_few(all)));
        self.in_two_alphabets([Some(first), others.transpose()?])
    }

    fn in_two_alphabets(&self, variables: [Option<usize>; 2]) -> Result<MultiSymmetric<R>> {
        let (ring, control) = (self.base(), Control::current());
        let mut terms = Vec::new();
        for (index, coefficient) in self.terms() {
            for ((left, right), ways) in coproduct_of_element(B::KIND, index, variables, &control)? {
                terms.push((vec![left, right], ring.mul(coefficient, &ring.big_integer(ways))));
            }
            admit_terms(&control, terms.len() as f64, 2 * index.len() as u64)?;
        }
        MultiSymmetricAlgebra::with_variables(ring.clone(), variables).from_terms([B::KIND; 2], terms)
    }
}

/// A left factor and a right one, with their coefficient.
type Split = ((Partition, Partition), BigInt);

fn coproduct_of_element(
    basis: BasisKind,
    index: &Partition,
    variables: [Option<usize>; 2],
    control: &Control,
) -> Result<Vec<Split>> {
    if basis != BasisKind::Schur {
        admit_terms(control, split_count(basis, index), 2 * index.len() as u64)?;
        return splits(basis, index, 0..=index.weight(), control);
    }
    let top = index.parts().iter().copied().take(variables[0].unwrap_or(usize::MAX)).collect();
    admit_terms(control, subshape_count(&top, control)?, index.len() as u64)?;
    let (second, mut terms) = (Context { ring: &Integers, variables: variables[1], control }, Vec::new());
    for left in subshapes(&top, 0..=index.weight(), control)? {
        let skewed = second.skew_schur(index.clone(), left.clone())?.terms;
        terms.extend(skewed.into_iter().map(|(right, ways)| ((left.clone(), right), ways)));
        admit_terms(control, terms.len() as f64, 2 * index.len() as u64)?;
    }
    Ok(terms)
}

/// The coproduct of an element of m, e, h or p, as far as the weight of its left factor is in `weights`.
///
/// A part of e or h splits anywhere. A part of p or m goes to one side, and for m equal parts are not told apart.
pub(super) fn splits(
    basis: BasisKind,
    index: &Partition,
    weights: RangeInclusive<u64>,
    control: &Control,
) -> Result<Vec<Split>> {
    let whole = matches!(basis, BasisKind::Monomial | BasisKind::PowerSum);
    let mut splits = vec![((Partition::empty(), Partition::empty()), BigInt::from(1))];
    splits.retain(|_| *weights.start() <= index.weight());
    let mut unsplit = index.weight();
    for &part in index.parts() {
        unsplit -= u64::from(part);
        let choices = if whole { 2 } else { u64::from(part).min(*weights.end()) + 1 };
        admit_terms(control, splits.len() as f64 * choices as f64, 2 * index.len() as u64)?;
        let mut next = FxHashMap::<_, BigInt>::default();
        for ((left, right), ways) in &splits {
            let least = weights.start().saturating_sub(left.weight() + unsplit) as u32;
            let most = (weights.end() - left.weight()).min(part.into()) as u32;
            let step = if whole { part } else { 1 };
            for share in (least.next_multiple_of(step)..=most).step_by(step as usize) {
                *next.entry((left.union(&[share].into()), right.union(&[part - share].into()))).or_default() += ways;
            }
            control.check()?;
        }
        splits = next.into_iter().collect();
    }
    if basis == BasisKind::Monomial {
        splits.iter_mut().for_each(|(_, ways)| *ways = 1.into());
    }
    Ok(splits)
}

/// A bound on the number of all the [`splits`].
fn split_count(basis: BasisKind, index: &Partition) -> f64 {
    let multisets = |(part, copies): (u32, usize)| {
        let cuts = if matches!(basis, BasisKind::Monomial | BasisKind::PowerSum) { 1.0 } else { f64::from(part) };
        (ln_factorial(cuts + copies as f64) - ln_factorial(cuts) - ln_factorial(copies as f64)).exp()
    };
    index.multiplicities().map(multisets).product()
}

/// The partitions inside `shape` whose weight is in `weights`.
pub(super) fn subshapes(shape: &Partition, weights: RangeInclusive<u64>, control: &Control) -> Result<Vec<Partition>> {
    let (mut found, mut pending) = (Vec::new(), vec![Partition::empty()]);
    while let Some(top) = pending.pop() {
        if let Some((&room, below)) = shape.parts()[top.len()..].split_first() {
            let most = top.parts().last().map_or(room, |&last| last.min(room));
            let most = (weights.end() - top.weight()).min(most.into()) as u32;
            let reach = |part: u32| below.iter().chain([&room]).map(|&row| u64::from(row.min(part))).sum::<u64>();
            let parts = (1..=most).rev().take_while(|&part| top.weight() + reach(part) >= *weights.start());
            pending.extend(parts.map(|part| top.union(&[part].into())));
        }
        if weights.contains(&top.weight()) {
            found.push(top);
            admit_terms(control, found.len() as f64, shape.len() as u64)?;
        }
        control.check()?;
    }
    Ok(found)
}

/// The number of all the partitions inside `shape`.
fn subshape_count(shape: &Partition, control: &Control) -> Result<f64> {
    admit_terms(control, shape.weight() as f64, 0)?;
    // Entry v counts the ways to fill the rows so far, from the bottom up, with none longer than v.
    let mut counts = vec![1.0];
    for &part in shape.parts().iter().rev() {
        counts.resize(part as usize + 1, counts[counts.len() - 1]);
        (1..counts.len()).for_each(|length| counts[length] += counts[length - 1]);
    }
    Ok(counts[counts.len() - 1])
}
