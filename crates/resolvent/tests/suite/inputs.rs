use girard_poly::PolynomialRing;
use girard_resolvent::{Invariant, Resolvent, resolvent};
use girard_ring::{Cancellation, Control, Error, ErrorKind, Integers, PrimeField, Rationals, Residues, Ring};
use itertools::Itertools;

use crate::{check, methods, polynomial};

fn error<R: Ring>(base: R, f: &str, invariant: &str) -> Error {
    Invariant::parse(&base, invariant).and_then(|invariant| resolvent(&polynomial(base, f), &invariant)).unwrap_err()
}

#[test]
fn the_degree_is_the_size_of_the_orbit_even_with_repeated_roots() {
    check(Integers, &["x^3"], "x1 + 2*x2", "x^6");
    check(Integers, &["(x - 1)^2*(x - 3)"], "x1*x2", "(x - 1)*(x - 3)^2");
    check(Integers, &["x^3 - 2"], "7", "x - 7");
    check(Integers, &["x^3 - 5*x^2 - 2"], "x1 + x2 + x3", "x - 5");
}

#[test]
fn images_are_compared_over_the_chosen_ring() {
    check(PrimeField::new(2).unwrap(), &["x^3 + x^2 + 1"], "x1 + 3*x2 + 5*x3", "x + 1");
    check(Residues::new(4).unwrap(), &["(x - 1)*(x - 2)*x"], "x1 + 3*x2 + 5*x3", "(x - 3)^2*(x - 1)");
}

#[test]
fn a_polynomial_may_lend_no_root() {
    check(Integers, &["x^2 - 6*x + 7", "x^2 + 4*x + 9"], "x4", "x^2 + 4*x + 9");
}

#[test]
fn a_leading_coefficient_needs_no_inverse_if_the_answer_needs_none() {
    check(Rationals, &["(2*x - 1)*(3*x - 1)"], "x1 - x2", "x^2 - 1/36");
    check(Integers, &["2*x^2 + x + 1"], "2*x1", "x^2 + x + 2");
    check(PolynomialRing::new(Integers, ["a", "b", "c"]), &["a*x^2 + b*x + c"], "a*(x1 - x2)", "x^2 - b^2 + 4*a*c");
    assert!(matches!(error(Integers, "2*x^2 + x + 1", "x1 - x2"), Error::NotMonic { .. }));
    assert!(matches!(error(Residues::new(4).unwrap(), "2*x^2 + x + 1", "x1 - x2"), Error::NotMonic { .. }));
}

#[test]
fn high_powers_of_the_roots_are_cheap() {
    check(Integers, &["x^2 + 1"], "x1^1000000000001 - x2", "x^2 + 4");
    check(Integers, &["x^3"], "x1^1000000*x2", "x^6");
    assert_eq!(error(Integers, "x^2 - 3", "x1^1000000000000").kind(), ErrorKind::Limit);
}

#[test]
fn a_root_that_does_not_exist_is_named() {
    for (invariant, root) in
        [("x0 + x1", "x0"), ("x1 + x4", "x4"), ("x1 + 0*x5", "x5"), ("x99999999999", "x99999999999")]
    {
        assert!(error(Integers, "x^3 - 2", invariant).to_string().contains(&format!("no root {root}")));
    }
    assert!(Invariant::new(&PolynomialRing::new(Integers, ["x1", "y"]).parse("x1*y").unwrap()).is_err());
}

#[test]
fn constants_and_empty_lists_have_no_roots() {
    for f in ["5", "0"] {
        assert!(error(Integers, f, "x1").to_string().contains("constant"));
    }
    assert_eq!(error(Residues::new(1).unwrap(), "x", "x1").kind(), ErrorKind::Invalid);
    assert!(Resolvent::of([]).by(&Invariant::parse(&Integers, "1").unwrap()).is_err());
}

#[test]
fn a_hopeless_orbit_is_refused() {
    let linear = (1..30).map(|i| format!("{i}*x{i}")).join(" + ");
    assert_eq!(error(Integers, "x^30 - x - 1", &linear).kind(), ErrorKind::Limit);
}

#[test]
fn a_hopeless_number_of_terms_is_refused() {
    let parameters = PolynomialRing::new(Integers, ["a", "b", "c", "d", "e", "f"]);
    let sextic = "x^6 + a*x^5 + b*x^4 + c*x^3 + d*x^2 + e*x + f";
    assert_eq!(error(parameters, sextic, "x1*x2^2 + x3*x4^2 + 2*x5").kind(), ErrorKind::Limit);
}

#[test]
fn every_method_can_be_cancelled() {
    let (f, invariant) = (polynomial(Integers, "x^5 - x - 1"), Invariant::parse(&Integers, "x1*x2 + x3").unwrap());
    let cancellation = Cancellation::new();
    cancellation.cancel();
    let control = Control::new().with_cancellation(cancellation);
    for method in methods(&Integers) {
        assert_eq!(control.run(|| Resolvent::of([&f]).with_method(method).by(&invariant)), Err(Error::Cancelled));
    }
}

/// Z/7 in five methods, which cannot tell that 3 has an inverse.
#[derive(Clone, Debug, PartialEq)]
struct Bare;

impl Ring for Bare {
    type Element = u8;
    fn zero(&self) -> u8 {
        0
    }
    fn one(&self) -> u8 {
        1
    }
    fn add(&self, a: &u8, b: &u8) -> u8 {
        (a + b) % 7
    }
    fn neg(&self, a: &u8) -> u8 {
        (7 - a) % 7
    }
    fn mul(&self, a: &u8, b: &u8) -> u8 {
        a * b % 7
    }
}

#[test]
fn a_leading_coefficient_is_called_not_invertible_only_if_the_ring_says_so() {
    assert_eq!(error(Bare, "3*x^3 + x + 1", "x1 + x2").kind(), girard_ring::ErrorKind::Unavailable);
    assert!(matches!(
        error(girard_ring::Residues::new(9).unwrap(), "3*x^3 + x + 1", "x1 + x2"),
        Error::NotMonic { .. }
    ));
}
