//! Tests of the public interface.

mod inputs;
mod methods;
mod named;
mod orbits;
mod papers;
mod quotients;
mod relative;

use girard_poly::{Univariate, UnivariateRing};
use girard_resolvent::{Invariant, Method, Resolvent};
use girard_ring::Ring;

fn polynomial<R: Ring>(base: R, text: &str) -> Univariate<R> {
    UnivariateRing::new(base, "x").parse(text).unwrap()
}

/// The methods that apply over a ring.
fn methods<R: Ring>(base: &R) -> impl Iterator<Item = Method> {
    [Method::Auto, Method::PowerSums, Method::Cauchy].into_iter().chain(base.number_system().map(|_| Method::Modular))
}

/// Checks that every method gives the expected resolvent.
fn check<R: Ring>(base: R, polynomials: &[&str], invariant: &str, expected: &str) {
    let polynomials: Vec<_> = polynomials.iter().map(|text| polynomial(base.clone(), text)).collect();
    let (invariant, expected) = (Invariant::parse(&base, invariant).unwrap(), polynomial(base.clone(), expected));
    for method in methods(&base) {
        let found = Resolvent::of(&polynomials).with_method(method).by(&invariant).unwrap();
        assert!(found == expected, "{method} gives {found} by {invariant}, and not {expected}");
    }
}
