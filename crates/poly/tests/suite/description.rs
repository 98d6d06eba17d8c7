//! What the rings say of themselves.

use girard_poly::{FractionField, GaloisField, PolynomialRing, QuotientRing, SeriesRing, UnivariateRing};
use girard_ring::{BigRational, Integers, NumberSystem, Presentation, PrimeField, Rationals, Ring};

fn terms(list: &[(&[u64], i64)]) -> Vec<(Vec<u64>, BigRational)> {
    let mut terms: Vec<_> = list.iter().map(|&(exponents, c)| (exponents.to_vec(), Rationals.integer(c))).collect();
    terms.sort();
    terms
}

#[test]
fn a_stack_of_rings_is_presented_from_the_bottom_up() {
    let parameters = PolynomialRing::new(Integers, ["a", "b"]);
    let root = QuotientRing::new(&UnivariateRing::new(parameters, "r").parse("r^2 - 5*a").unwrap()).unwrap();
    let series = SeriesRing::new(root, "t", 3);
    let presentation = series.presentation().unwrap();
    let sorted = |mut terms: Vec<_>| {
        terms.sort();
        terms
    };
    let relations: Vec<_> = presentation.relations().map(|relation| relation.cloned().map(sorted)).collect();
    let expected = [None, None, Some(terms(&[(&[0, 0, 2], 1), (&[1, 0, 0], -5)])), Some(terms(&[(&[0, 0, 0, 3], 1)]))];
    assert_eq!((presentation.numbers(), &relations[..]), (&NumberSystem::Integers, &expected[..]));

    let element = series.parse("b*r^3*t^2 - 7").unwrap();
    let coordinates = terms(&[(&[1, 1, 1, 2], 5), (&[0, 0, 0, 0], -7)]);
    assert_eq!(series.coordinates(&element).map(sorted), Some(coordinates.clone()));
    assert_eq!(series.from_coordinates(&coordinates), Some(element));

    let field = GaloisField::new(PrimeField::new(2).unwrap(), 3, "t").unwrap();
    assert!(field.presentation().as_ref().is_some_and(Presentation::is_finite));
    assert_eq!(FractionField::new(UnivariateRing::new(Rationals, "t")).presentation(), None);
}

#[test]
fn a_size_counts_the_digits_of_all_the_parts() {
    let ring = UnivariateRing::new(FractionField::new(PolynomialRing::new(Integers, ["a"])), "x");
    let size = ring.element_size(&ring.parse("(10^1000*a + 1)/(a - 7^2000)*x + 10^3000").unwrap());
    assert!((5690.0..5720.0).contains(&size), "{size}");
}

/// GF(2), saved as words that are no expressions.
#[derive(Clone, Debug, PartialEq)]
struct Bits;

impl Ring for Bits {
    type Element = bool;

    fn zero(&self) -> bool {
        false
    }

    fn one(&self) -> bool {
        true
    }

    fn add(&self, a: &bool, b: &bool) -> bool {
        a ^ b
    }

    fn neg(&self, a: &bool) -> bool {
        *a
    }

    fn mul(&self, a: &bool, b: &bool) -> bool {
        a & b
    }

    fn load(&self, text: &str) -> Option<bool> {
        text.parse().ok()
    }
}

#[test]
fn a_base_that_loads_its_own_elements_passes_that_on() {
    let ring = UnivariateRing::new(SeriesRing::new(PolynomialRing::new(Bits, ["a", "b"]), "t", 3), "x");
    for text in ["0", "1", "(x + a*t + b)^3"] {
        let f = ring.parse(text).unwrap();
        assert_eq!(ring.load(&ring.save(&f)), Some(f));
    }
    let plain = UnivariateRing::new(Integers, "x");
    assert_eq!((plain.save(&plain.variable()), plain.load("x")), ("x".into(), None));
}
