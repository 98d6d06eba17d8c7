//! Galois groups are checked against PARI's answers, classical theorems and changes of polynomial.

mod boundaries;
mod irreducible;
mod reducible;

use girard_galois::{GaloisGroup, galois_group};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::Rationals;

fn parse(text: &str) -> Univariate<Rationals> {
    UnivariateRing::new(Rationals, "x").parse(text).unwrap()
}

fn group_of(text: &str) -> GaloisGroup {
    galois_group(&parse(text)).unwrap()
}

/// A label and a polynomial for each transitive group of degree 2 to 11. The labels agree with PARI's `polgalois`.
fn examples() -> impl Iterator<Item = (&'static str, Univariate<Rationals>)> {
    let lines = include_str!("transitive.txt").lines();
    lines.map(|line| line.split_once(' ').unwrap()).map(|(label, text)| (label, parse(text)))
}
