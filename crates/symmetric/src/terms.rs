//! Linear combinations of partitions, apart from any basis.
//!
//! These functions are compiled for each ring, so they are plain loops, and leave sorting to [`decreasing_order`].

use std::cmp::Ordering;

use girard_ring::{Control, Result, Ring};

use crate::Partition;
use crate::cost::TERM_PASS;

/// A basis element's index and its coefficient.
pub(crate) type Term<E> = (Partition, E);

/// A sum of terms. It is *normal* if its partitions decrease strictly and no coefficient is zero.
pub(crate) type Terms<E> = Vec<Term<E>>;

/// The terms that one thread takes at a time.
const PIECE: usize = 1024;

/// The normal form of a sum. Terms that are in order already are not moved.
pub(crate) fn normalize<R: Ring, I: Ord>(ring: &R, mut terms: Vec<(I, R::Element)>) -> Vec<(I, R::Element)> {
    let order = decreasing_order(terms.len(), &|i, j| terms[i].0.cmp(&terms[j].0));
    for &(i, j) in order.as_deref().unwrap_or_default() {
        terms.swap(i, j);
    }
    let (mut kept, mut next) = (0, 0);
    while next < terms.len() {
        let (first, mut stride) = (next, 1);
        next += 1;
        while order.is_some() && next < terms.len() && terms[next].0 == terms[first].0 {
            next += 1;
        }
        // Like terms are added in pairs, since a sum of polynomials costs as much as the longer one.
        while first + stride < next {
            for place in (first + stride..next).step_by(2 * stride) {
                let (earlier, later) = terms.split_at_mut(place);
                ring.add_assign(&mut earlier[place - stride].1, &later[0].1);
            }
            stride *= 2;
        }
        if kept < first {
            terms.swap(kept, first);
        }
        kept += usize::from(!ring.is_zero(&terms[kept].1));
    }
    terms.truncate(kept);
    terms
}

/// The exchanges that sort a list stably from the greatest down, or `None` if it decreases strictly already.
pub(crate) fn decreasing_order(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Option<Vec<(usize, usize)>> {
    if (1..len).all(|i| compare(i - 1, i).is_gt()) {
        return None;
    }
    let (mut sources, mut exchanges) = ((0..len).collect::<Vec<_>>(), Vec::with_capacity(len));
    sources.sort_by(|&i, &j| compare(j, i));
    for start in 0..len {
        let mut place = start;
        while let source = std::mem::replace(&mut sources[place], place)
            && source != start
        {
            exchanges.push((place, source));
            place = source;
        }
    }
    Some(exchanges)
}

/// The image of each term, on all threads, or the error for the first that has none. `image` may take the coefficient.
pub(crate) fn map_terms<E: Send, F: Send>(
    mut terms: Terms<E>,
    control: &Control,
    image: &(dyn Fn(&Partition, &mut E) -> Result<F> + Sync),
) -> Result<Terms<F>> {
    let (mut pieces, len) = (Vec::new(), terms.len());
    for piece in terms.chunks_mut(PIECE) {
        pieces.push(piece);
    }
    let mut images = control.workers(TERM_PASS * len as f64).map_mut(&mut pieces, |_, piece| {
        let mut images = Vec::with_capacity(piece.len());
        for (index, coefficient) in &mut **piece {
            let image = image(index, coefficient)?;
            images.push((std::mem::take(index), image));
        }
        Ok(images)
    })?;
    let mut joined = Vec::with_capacity(len);
    for images in &mut images {
        joined.append(images);
    }
    Ok(joined)
}

/// `a + b`, or `a - b` if `subtract`, for normal sums.
pub(crate) fn combine<R: Ring>(
    ring: &R,
    a: &[Term<R::Element>],
    b: &[Term<R::Element>],
    subtract: bool,
) -> Terms<R::Element> {
    let (mut terms, mut next) = (Terms::with_capacity(a.len() + b.len()), 0);
    for (index, y) in b {
        while next < a.len() && a[next].0 > *index {
            terms.push(a[next].clone());
            next += 1;
        }
        let mut sum = if subtract { ring.neg(y) } else { y.clone() };
        if next < a.len() && a[next].0 == *index {
            (sum, next) = (ring.add(&a[next].1, &sum), next + 1);
        }
        if !ring.is_zero(&sum) {
            terms.push((index.clone(), sum));
        }
    }
    terms.extend_from_slice(&a[next..]);
    terms
}

/// The coefficient of `index` in a normal sum, unless it is zero.
pub(crate) fn find<'a, E>(terms: &'a [Term<E>], index: &Partition) -> Option<&'a E> {
    terms.binary_search_by(|(other, _)| index.cmp(other)).ok().map(|position| &terms[position].1)
}

/// The partitions of the terms.
pub(crate) fn indices<E>(terms: &[Term<E>]) -> Vec<&Partition> {
    let mut indices = Vec::with_capacity(terms.len());
    for (index, _) in terms {
        indices.push(index);
    }
    indices
}

/// The parts that occur, from the greatest down.
pub(crate) fn distinct_parts(indices: &[&Partition]) -> Vec<u32> {
    Partition::new(indices.iter().flat_map(|index| index.multiplicities().map(|(part, _)| part)))
        .multiplicities()
        .map(|(part, _)| part)
        .collect()
}

/// The homogeneous components of a normal sum, heaviest first.
pub(crate) fn components<E>(terms: &[Term<E>]) -> impl Iterator<Item = &[Term<E>]> {
    terms.chunk_by(|(a, _), (b, _)| a.weight() == b.weight())
}
