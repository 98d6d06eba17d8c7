//! Linear combinations of partitions, apart from any basis.

use girard_ring::Ring;
use itertools::{EitherOrBoth, Itertools};

use crate::Partition;
use crate::kernel::parallel;

/// A basis element's index and its coefficient.
pub(crate) type Term<E> = (Partition, E);

/// A sum of terms. It is *normal* if its partitions decrease strictly and no coefficient is zero.
pub(crate) type Terms<E> = Vec<Term<E>>;

/// The normal form of a sum. It takes one pass over terms that are in order already.
pub(crate) fn normalize<R: Ring, I: Ord + Sync>(ring: &R, mut terms: Vec<(I, R::Element)>) -> Vec<(I, R::Element)> {
    if parallel::tabulate(terms.len().saturating_sub(1), &|i| terms[i].0 > terms[i + 1].0).contains(&false) {
        terms.sort_by(|(a, _), (b, _)| b.cmp(a));
        terms.dedup_by(|(index, coefficient), (kept, sum)| {
            let repeated = index == kept;
            if repeated {
                ring.add_assign(sum, coefficient);
            }
            repeated
        });
    }
    terms.retain(|(_, coefficient)| !ring.is_zero(coefficient));
    terms
}

/// `a + b`, or `a - b` if `subtract`, for normal sums.
pub(crate) fn combine<R: Ring>(
    ring: &R,
    a: &[Term<R::Element>],
    b: &[Term<R::Element>],
    subtract: bool,
) -> Terms<R::Element> {
    let signed = |y: &R::Element| if subtract { ring.neg(y) } else { y.clone() };
    let merged = a.iter().merge_join_by(b, |(a, _), (b, _)| b.cmp(a)).map(|pair| match pair {
        EitherOrBoth::Left((index, x)) => (index, x.clone()),
        EitherOrBoth::Right((index, y)) => (index, signed(y)),
        EitherOrBoth::Both((index, x), (_, y)) => (index, ring.add(x, &signed(y))),
    });
    merged.filter(|(_, sum)| !ring.is_zero(sum)).map(|(index, sum)| (index.clone(), sum)).collect()
}

/// The homogeneous components of a normal sum, heaviest first.
pub(crate) fn components<E>(terms: &[Term<E>]) -> impl Iterator<Item = &[Term<E>]> {
    terms.chunk_by(|(a, _), (b, _)| a.weight() == b.weight())
}
