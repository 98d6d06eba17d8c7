//! The one way to go parallel.
//!
//! The thread pool is reached through two functions that are not generic, so that it is compiled once.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::control::with_current;
use crate::{Control, Result};

/// Less work than this, in steps, does not repay waking another thread.
const SHARED_STEPS: f64 = 5e5;

/// A long list is dealt out in this many runs for each thread: enough to even out the load.
const RUNS_PER_THREAD: usize = 64;

/// The threads for one piece of work, from [`Control::workers`].
///
/// They belong to rayon's current pool. Each runs its share under the control, and under it alone: a task that a
/// waiting thread takes over from someone else does not see it. Small work stays on the calling thread.
///
/// ```
/// use girard_ring::{Control, Integers, Ring};
///
/// let control = Control::current();
/// let powers = control.workers(1e6).map(4, |k| Integers.checked_pow(&3.into(), k as u64))?;
/// assert_eq!(powers, [1, 3, 9, 27].map(Into::into));
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Workers<'a> {
    control: &'a Control,
    threads: usize,
}

impl Control {
    /// The threads for work of about so many [steps](crate::Quantity::Steps).
    pub fn workers(&self, steps: f64) -> Workers<'_> {
        Workers { control: self, threads: if steps < SHARED_STEPS { 1 } else { rayon_core::current_num_threads() } }
    }
}

impl<'a> Workers<'a> {
    /// The control that the work obeys.
    pub fn control(&self) -> &'a Control {
        self.control
    }

    /// How many threads share the work: 1 if it is small.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// `job(0)`, ..., `job(count - 1)`, with a [check](Control::check) before each.
    ///
    /// # Errors
    /// That of the first job to fail, in the order of the list.
    pub fn map<T: Send>(&self, count: usize, job: impl Fn(usize) -> Result<T> + Sync) -> Result<Vec<T>> {
        self.collect(count, &|i| self.control.check().and_then(|()| job(i)))
    }

    /// [`map`](Self::map), where each job has one of the `items` to itself.
    ///
    /// # Errors
    /// As [`map`](Self::map).
    pub fn map_mut<I: Send, T: Send>(
        &self,
        items: &mut [I],
        job: impl Fn(usize, &mut I) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let items: Vec<_> = items.iter_mut().map(Mutex::new).collect();
        self.map(items.len(), |i| job(i, &mut lock(&items[i])))
    }

    /// `entry(0)`, ..., `entry(count - 1)`, for work that cannot fail and is never stopped.
    pub fn tabulate<T: Send>(&self, count: usize, entry: impl Fn(usize) -> T + Sync) -> Vec<T> {
        self.collect(count, &|i| Ok(entry(i))).unwrap_or_default()
    }

    /// The results of `a` and `b`, computed side by side.
    pub fn join<A: Send, B: Send>(&self, a: impl FnOnce() -> A + Send, b: impl FnOnce() -> B + Send) -> (A, B) {
        let (mut a, mut b, mut first, mut second) = (Some(a), Some(b), None, None);
        self.both(&mut || first = a.take().map(|a| a()), &mut || second = b.take().map(|b| b()));
        first.zip(second).unwrap_or_else(|| unreachable!("both halves have run"))
    }

    #[inline(never)]
    fn collect<T: Send>(&self, count: usize, job: Job<'_, T>) -> Result<Vec<T>> {
        if self.threads == 1 || count < 2 {
            return run(job, 0..count);
        }
        let (mut runs, mut shares) = (Vec::new(), Vec::<&mut dyn Share>::new());
        for _ in 0..count.min(self.threads * RUNS_PER_THREAD) {
            runs.push(Run { job, results: Vec::new() });
        }
        for run in &mut runs {
            shares.push(run);
        }
        self.share(count, shares)?;
        let mut results = Vec::with_capacity(count);
        for run in &mut runs {
            results.append(&mut run.results);
        }
        Ok(results)
    }

    /// Deals the numbers below `count` out among the `shares`, in order.
    fn share(&self, count: usize, shares: Vec<&mut dyn Share>) -> Result<()> {
        let shares: Vec<_> = shares.into_iter().map(|share| Mutex::new((share, Ok(())))).collect();
        let start = |k: usize| k * (count / shares.len()) + k.min(count % shares.len());
        self.deal(shares.len(), &AtomicUsize::new(0), self.threads.min(shares.len()), &|k| {
            let (share, outcome) = &mut *lock(&shares[k]);
            *outcome = share.fill(start(k)..start(k + 1));
            outcome.is_ok()
        });
        shares.iter().try_for_each(|share| lock(share).1.clone())
    }

    /// Has so many `threads` take the `next` number below `count` for `job`, until a job says to stop.
    fn deal(&self, count: usize, next: &AtomicUsize, threads: usize, job: &(dyn Fn(usize) -> bool + Sync)) {
        if threads > 1 {
            let half = |threads| move || self.deal(count, next, threads, job);
            return self.both(&mut half(threads / 2), &mut half(threads.div_ceil(2)));
        }
        while Some(next.fetch_add(1, Relaxed)).filter(|&k| k < count).is_some_and(job) {}
        next.store(count, Relaxed);
    }

    fn both(&self, a: &mut (dyn FnMut() + Send), b: &mut (dyn FnMut() + Send)) {
        if self.threads == 1 {
            a();
            return b();
        }
        // While it waits, this thread may run a stranger's task.
        with_current(None, || rayon_core::join(|| self.control.run(a), || self.control.run(b)));
    }
}

type Job<'a, T> = &'a (dyn Fn(usize) -> Result<T> + Sync);

/// A run of jobs, whatever they return.
trait Share: Send {
    fn fill(&mut self, range: Range<usize>) -> Result<()>;
}

struct Run<'a, T> {
    job: Job<'a, T>,
    results: Vec<T>,
}

impl<T: Send> Share for Run<'_, T> {
    fn fill(&mut self, range: Range<usize>) -> Result<()> {
        self.results = run(self.job, range)?;
        Ok(())
    }
}

#[inline(never)]
fn run<T>(job: Job<'_, T>, range: Range<usize>) -> Result<Vec<T>> {
    let mut results = Vec::with_capacity(range.len());
    for i in range {
        results.push(job(i)?);
    }
    Ok(results)
}

fn lock<T>(cell: &Mutex<T>) -> MutexGuard<'_, T> {
    cell.lock().unwrap_or_else(PoisonError::into_inner)
}
