//! Work shared among threads. rayon is reached through few functions, so that it is compiled few times.

use std::sync::{Mutex, PoisonError};

use girard_ring::Result;

use rayon::prelude::*;

use super::Key;
use crate::Partition;
use crate::terms::Terms;

/// The terms that a thread takes at a time.
const PIECE: usize = 2048;

/// `job(0)`, ..., `job(count - 1)`. No thread is started unless that is `worthwhile`.
pub(crate) fn map<T: Send>(count: usize, worthwhile: bool, job: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let job: &(dyn Fn(usize) -> T + Sync) = &job;
    if !worthwhile || count < 2 {
        return (0..count).map(job).collect();
    }
    let slots: Vec<Mutex<Option<T>>> = (0..count).map(|_| Mutex::new(None)).collect();
    for_each(count, &|i| {
        let answer = job(i);
        *slots[i].lock().unwrap_or_else(PoisonError::into_inner) = Some(answer);
    });
    slots.into_iter().filter_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner)).collect()
}

fn for_each(count: usize, job: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(count.div_ceil(256)).for_each(job);
}

/// The `images` of pieces of `items`, joined in order.
fn map_pieces<T: Send, U: Send>(items: Vec<T>, images: impl Fn(Vec<T>) -> Result<Vec<U>> + Sync) -> Result<Vec<U>> {
    if items.len() < 4 * PIECE {
        return images(items);
    }
    let (count, mut items) = (items.len(), items.into_iter());
    let pieces: Vec<_> = (0..count.div_ceil(PIECE)).map(|_| Mutex::new(items.by_ref().take(PIECE).collect())).collect();
    drop(items);
    let take = |i: usize| std::mem::take(&mut *pieces[i].lock().unwrap_or_else(PoisonError::into_inner));
    let mut answer = Vec::with_capacity(count);
    for piece in map(pieces.len(), true, |i| images(take(i))) {
        answer.extend(piece?);
    }
    Ok(answer)
}

/// The terms with each coefficient replaced by its image. Threads help only if the images are `costly`.
pub(crate) fn map_coefficients<E: Send, F: Send>(
    terms: Terms<E>,
    costly: bool,
    image: impl Fn(&Partition, E) -> Result<F> + Sync,
) -> Result<Terms<F>> {
    let mapped = |terms: Terms<E>| terms.into_iter().map(|(index, c)| image(&index, c).map(|c| (index, c))).collect();
    if costly { map_pieces(terms, mapped) } else { mapped(terms) }
}

/// The terms by decreasing `rank`, with each key replaced by its partition.
pub(crate) fn unpack_sorted<K: Sync, O: Key, E>(
    terms: Vec<(K, E)>,
    rank: impl Fn(&K) -> O,
    unpack: impl Fn(&K) -> Partition + Sync,
) -> Terms<E> {
    let (keys, mut coefficients): (Vec<K>, Vec<Option<E>>) = terms.into_iter().map(|(key, c)| (key, Some(c))).unzip();
    let sorted = sort_and_unpack(keys.iter().map(rank).zip(0..).collect(), &|i| unpack(&keys[i]));
    let mut answer = Terms::with_capacity(keys.len());
    answer.extend(sorted.into_iter().flatten().filter_map(|(index, i)| Some((index, coefficients[i].take()?))));
    answer
}

/// The part of [`unpack_sorted`] that does not depend on the coefficients.
fn sort_and_unpack<O: Key>(
    mut ranks: Vec<(O, usize)>,
    unpack: &(dyn Fn(usize) -> Partition + Sync),
) -> Vec<Vec<(Partition, usize)>> {
    let shared = ranks.len() >= 4 * PIECE;
    let greatest_first = |(a, _): &(O, usize), (b, _): &(O, usize)| b.cmp(a);
    if shared {
        ranks.par_sort_unstable_by(greatest_first)
    } else {
        ranks.sort_unstable_by(greatest_first)
    }
    let pieces: Vec<_> = ranks.chunks(PIECE).collect();
    map(pieces.len(), shared, |piece| pieces[piece].iter().map(|&(_, i)| (unpack(i), i)).collect())
}
