//! Work shared among threads. rayon is reached through one plain function, so that it is compiled only once.

use std::sync::{Mutex, PoisonError};

use girard_ring::Result;
use itertools::Itertools;
use rayon::prelude::*;

use crate::Partition;
use crate::terms::Terms;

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

/// The terms with each coefficient replaced by its image. Threads help only if the images are `costly`.
pub(crate) fn map_coefficients<E: Send, F: Send>(
    terms: Terms<E>,
    costly: bool,
    image: impl Fn(&Partition, E) -> Result<F> + Sync,
) -> Result<Terms<F>> {
    const PIECE: usize = 1024;
    let mapped = |terms: Terms<E>| terms.into_iter().map(|(index, c)| image(&index, c).map(|c| (index, c))).collect();
    if !costly || terms.len() < 4 * PIECE {
        return mapped(terms);
    }
    let mut answer = Terms::with_capacity(terms.len());
    let pieces: Vec<Mutex<Terms<E>>> =
        terms.into_iter().chunks(PIECE).into_iter().map(|t| Mutex::new(t.collect())).collect();
    let take = |i: usize| std::mem::take(&mut *pieces[i].lock().unwrap_or_else(PoisonError::into_inner));
    for piece in map(pieces.len(), true, |i| mapped(take(i))) {
        answer.extend(piece?);
    }
    Ok(answer)
}
