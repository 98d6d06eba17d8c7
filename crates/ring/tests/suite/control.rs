use std::sync::{Arc, Barrier, Mutex, mpsc};
use std::time::Duration;

use girard_ring::{Cancellation, Control, Error, Quantity};

#[test]
fn the_innermost_control_holds_and_the_outer_one_comes_back() {
    let limit = || Control::current().limit(Quantity::Terms);
    let seen = Control::unlimited().run(|| [Control::new().with_limit(Quantity::Terms, 5.0).run(limit), limit()]);
    assert_eq!(seen, [5.0, f64::INFINITY]);
    assert_eq!(limit(), Quantity::Terms.default_limit());
}

#[test]
fn a_refusal_gives_the_estimate_and_the_limit() {
    let error = Control::new().admit(Quantity::Terms, 2.4e31).unwrap_err();
    assert_eq!(error.to_string(), "over the limit on terms: an estimated 2.4e31, where the limit is 2.0e8");
    assert!(Control::new().admit(Quantity::Terms, f64::NAN).is_err());
}

#[test]
fn a_stage_reports_progress_until_it_is_cancelled() {
    let (seen, switch) = (Arc::new(Mutex::new(Vec::new())), Cancellation::new());
    let log = Arc::clone(&seen);
    let control =
        Control::new().with_cancellation(switch.clone()).with_progress(move |at| log.lock().unwrap().push(at.done));
    let stage = control.stage("primes", 10);
    assert_eq!(stage.advance(3), Ok(()));
    switch.cancel();
    assert_eq!(stage.advance(4), Err(Error::Cancelled));
    assert_eq!(*seen.lock().unwrap(), [3, 7]);
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "there is no clock")]
fn no_time_allowed_stops_at_once() {
    assert_eq!(Control::new().with_timeout(Duration::ZERO).check(), Err(Error::TimedOut(Duration::ZERO)));
}

#[test]
fn workers_keep_the_order_the_control_and_the_first_error() {
    let control = Control::new().with_limit(Quantity::Terms, 700.0);
    let workers = control.workers(1e9);
    let admitted = |i: usize| Control::current().admit(Quantity::Terms, i as f64).map(|()| i);
    assert_eq!(control.run(|| workers.map(701, admitted)), Ok((0..701).collect()));
    assert_eq!(control.run(|| workers.map(5000, admitted)), Err(Error::limit(Quantity::Terms, 701.0, 700.0)));
    let mut items = [3, 4, 5];
    assert_eq!(workers.map_mut(&mut items, |i, item| Ok(std::mem::replace(item, i))), Ok(vec![3, 4, 5]));
    assert_eq!((items, workers.join(|| 1, || "b")), ([0, 1, 2], (1, "b")));
    let switch = Cancellation::new();
    switch.cancel();
    let stopped = Control::new().with_cancellation(switch);
    assert_eq!(stopped.workers(1e9).map(9, Ok), Err(Error::Cancelled));
    assert_eq!(stopped.workers(1e9).tabulate(3, |i| i), [0, 1, 2]);
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "there are no threads")]
fn a_waiting_worker_does_not_lend_its_control_to_a_task_that_it_takes_over() {
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let (started, (report, verdict)) = (Barrier::new(2), mpsc::channel());
    let late = Control::new().with_timeout(Duration::ZERO);
    // The second half holds the other thread until the stranger has run, so the first thread must run it.
    let first = || {
        started.wait();
        pool.spawn(move || report.send(Control::current().check()).unwrap());
    };
    let started = &started;
    let second = move || {
        started.wait();
        verdict.recv().unwrap()
    };
    assert_eq!(pool.install(|| late.run(|| late.workers(1e9).join(first, second))).1, Ok(()));
}

#[test]
fn the_default_limit_on_memory_is_within_what_the_process_may_use() {
    assert!(Control::new().limit(Quantity::Bytes) <= girard_ring::usable_memory());
    assert!(Control::new().admit(Quantity::Bytes, 1.01 * girard_ring::usable_memory()).is_err());
}
