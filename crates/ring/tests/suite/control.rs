use std::sync::{Arc, Mutex};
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
fn no_time_allowed_stops_at_once() {
    assert_eq!(Control::new().with_timeout(Duration::ZERO).check(), Err(Error::TimedOut(Duration::ZERO)));
}
