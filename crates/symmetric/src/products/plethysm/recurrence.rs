//! Each basis element as a combination of simpler ones times power sums.
//!
//! Only one small division separates an element from the simpler ones, so all that is computed on the way to f[g] is
//! itself the plethysm of a basis element: integral if g is, and as sparse as the answer. An expansion of f in power
//! sums would have neither virtue.

use std::collections::BTreeMap;

use girard_ring::{Control, Result, Ring};

use super::inner::Inner;
use crate::cost::admit_terms;
use crate::kernel::strips::{Images, Rule};
use crate::kernel::{Blocks, Shape};
use crate::products::context::{Written, checked_part};
use crate::terms::{Terms, normalize};
use crate::{BasisKind, Partition};

/// `divisor` times a basis element is the sum of the p_k times the `cofactors[k]`, where p_0 stands for 1.
struct Recurrence<I> {
    divisor: u64,
    cofactors: Vec<(u32, Vec<(I, i64)>)>,
}

/// Sorts each element after those that its recurrence names.
type Order = (u64, usize, Partition);

fn order(index: &Partition) -> Order {
    (index.weight(), index.len(), index.clone())
}

/// A recurrence for each element on the way, in which elements are numbers: 0 for 1, and then their places from 1.
struct Schedule {
    recurrences: Vec<Recurrence<usize>>,
    /// The numbers of the elements that are wanted.
    wanted: Vec<usize>,
}

/// The plethysms with the `inner` function of the elements of `outer`.
pub(super) fn evaluate<A: Ring>(inner: &Inner<A>, outer: &Written<()>) -> Result<Vec<Terms<A::Element>>> {
    let (ring, control) = (inner.context.ring, inner.context.control);
    let Schedule { recurrences, wanted } = Schedule::new(outer, control)?;
    let mut values = vec![inner.context.element(inner.basis(), Partition::empty()).terms];
    let stage = control.stage("plethysm", recurrences.len() as u64);
    for Recurrence { divisor, cofactors } in recurrences {
        let mut sums = Vec::new();
        for (k, combination) in cofactors {
            let mut sum = Terms::new();
            for (number, multiplier) in combination {
                let multiplier = ring.integer(multiplier);
                for (shape, c) in &values[number] {
                    sum.push((shape.clone(), ring.mul(c, &multiplier)));
                }
            }
            sums.push((k, normalize(ring, sum)));
        }
        values.push(divide(ring, normalize(ring, inner.sum_of_products(sums)?), divisor)?);
        stage.advance(1)?;
    }
    let mut found = Vec::new();
    for number in wanted {
        found.push(std::mem::take(&mut values[number]));
    }
    Ok(found)
}

impl Schedule {
    fn new(outer: &Written<()>, control: &Control) -> Result<Self> {
        let (mut recurrences, mut steps) = (BTreeMap::new(), 0);
        let mut pending: Vec<_> = outer.terms.iter().map(|(index, ())| index.clone()).collect();
        while let Some(index) = pending.pop() {
            if !index.is_empty() && !recurrences.contains_key(&order(&index)) {
                admit_terms(control, steps as f64 + Recurrence::size(outer.basis, &index), index.len() as u64)?;
                let (recurrence, waiting) = (Recurrence::of(outer.basis, &index)?, pending.len());
                pending
                    .extend(recurrence.cofactors.iter().flat_map(|(_, terms)| terms).map(|(index, _)| index.clone()));
                steps += pending.len() - waiting;
                recurrences.insert(order(&index), recurrence);
                control.check()?;
            }
        }
        let (orders, recurrences): (Vec<_>, Vec<_>) = recurrences.into_iter().unzip();
        let number = |index: &Partition| orders.binary_search(&order(index)).map_or(0, |place| place + 1);
        let numbered = |Recurrence { divisor, cofactors }: Recurrence<Partition>| {
            let numbered = |terms: Terms<i64>| terms.iter().map(|(index, times)| (number(index), *times)).collect();
            Recurrence { divisor, cofactors: cofactors.into_iter().map(|(k, terms)| (k, numbered(terms))).collect() }
        };
        let wanted = outer.terms.iter().map(|(index, ())| number(index)).collect();
        Ok(Self { recurrences: recurrences.into_iter().map(numbered).collect(), wanted })
    }
}

/// The one sum whose multiple by `divisor` is `terms`.
fn divide<A: Ring>(ring: &A, mut terms: Terms<A::Element>, divisor: u64) -> Result<Terms<A::Element>> {
    if divisor == 1 {
        return Ok(terms);
    }
    let image = ring.natural(divisor);
    let quotient = |a: &A::Element| ring.divide(a, &image).map_err(|failure| failure.into_integer_error(ring, divisor));
    // The absent terms too must have a single quotient.
    quotient(&ring.zero())?;
    for (_, coefficient) in &mut terms {
        *coefficient = quotient(coefficient)?;
    }
    Ok(terms)
}

impl Recurrence<Partition> {
    /// About how many terms [`Recurrence::of`] looks at.
    fn size(basis: BasisKind, index: &Partition) -> f64 {
        match basis {
            BasisKind::PowerSum | BasisKind::Monomial => index.len() as f64,
            _ => (index.weight() as f64).powi(2) / 2.0,
        }
    }

    /// The recurrence for an element other than 1.
    fn of(basis: BasisKind, index: &Partition) -> Result<Self> {
        let (rest, last) = (&index.parts()[..index.len() - 1], index.parts()[index.len() - 1]);
        let with_last = |part| Partition::from_decreasing([rest, &[part]].concat());
        let images = |rule, index: &Partition, k| {
            let mut images = Images::new();
            images.find(rule, &Blocks::pack(index), k, u32::MAX);
            images.small.into_iter().map(|(image, multiplier)| (image.unpack(), multiplier)).collect::<Terms<_>>()
        };
        let weight = checked_part(index.weight())?;
        Ok(match basis {
            BasisKind::PowerSum => Self { divisor: 1, cofactors: vec![(last, vec![(with_last(0), 1)])] },
            // Newton's identities, on the smallest part.
            BasisKind::Complete | BasisKind::Elementary => {
                let sign = |k: u32| if basis == BasisKind::Elementary && k.is_multiple_of(2) { -1 } else { 1 };
                let cofactors = (1..=last).map(|k| (k, vec![(with_last(last - k), sign(k))]));
                Self { divisor: last.into(), cofactors: cofactors.collect() }
            }
            // Euler's identity: the degree times f is the sum of the p_k times f skewed by p_k.
            BasisKind::Schur => {
                let cofactors = (1..=weight).map(|k| (k, images(Rule::SchurSkewedByPowerSum, index, k)));
                Self { divisor: weight.into(), cofactors: cofactors.filter(|(_, terms)| !terms.is_empty()).collect() }
            }
            // PUI: p_k · m_μ is a multiple of m_(μ, k), and terms with fewer parts.
            BasisKind::Monomial => {
                let mut shorter = images(Rule::PowerSumTimesMonomial, &with_last(0), last);
                shorter.retain(|(other, _)| other != index);
                shorter.iter_mut().for_each(|(_, multiplier)| *multiplier = -*multiplier);
                let divisor = index.parts().iter().filter(|&&part| part == last).count() as u64;
                Self { divisor, cofactors: vec![(last, vec![(with_last(0), 1)]), (0, shorter)] }
            }
        })
    }
}
