use girard_poly::{Polynomial, PolynomialRing};
use girard_ring::laws::Search;
use girard_ring::{Error, ErrorKind, Integers, PrimeField, Rationals, Residues, Ring};
use girard_triangular::TriangularSet;

fn polynomial<R: Ring>(ring: &PolynomialRing<R>, terms: &[([u8; 4], i8)]) -> Polynomial<R> {
    ring.from_terms(
        terms.iter().map(|(powers, c)| (powers.map(|e| u64::from(e % 6)), ring.base().integer((*c).into()))),
    )
}

fn check_division<R: Ring>(base: R) {
    let ring = PolynomialRing::new(base, ["z", "c", "y", "x"]);
    let set = TriangularSet::parse(&ring, ["x^2 + 2*x - 1", "z^2 + z*y^4 + c*x", "-y^3 + y*x^2 + 2"]).unwrap();
    let holds = |terms: &Vec<([u8; 4], i8)>| {
        let p = polynomial(&ring, terms);
        let (quotients, remainder) = set.div_rem(&p).unwrap();
        let is_reduced = [(0, 2), (2, 3), (3, 2)].iter().all(|&(v, degree)| remainder.degree_in(v) < Some(degree));
        let multiple = ring.dot(quotients.iter().zip(set.polynomials()));
        is_reduced
            && set.normal_form(&p).unwrap() == remainder
            && set.contains(&multiple).unwrap()
            && multiple + remainder == p
    };
    Search::new().with_cases(20).for_all("p = Σ quotient · relation + normal form", holds).unwrap();
}

#[test]
fn a_polynomial_is_its_normal_form_plus_a_member_of_the_ideal() {
    check_division(Integers);
    check_division(Residues::new(4).unwrap());
}

#[test]
fn crossing_gaps_by_squaring_agrees_with_long_division() {
    let ring = PolynomialRing::new(PrimeField::new(101).unwrap(), ["y", "x"]);
    let set = TriangularSet::parse(&ring, ["y^2 - 3*y - 1", "x^3 - x - 1"]).unwrap();
    let p = ring.parse("y^700*x^400 + y^699 + 5*y^300*x + x^1000 + y").unwrap();
    assert_eq!(set.normal_form(&p).unwrap(), set.div_rem(&p).unwrap().1);
}

#[test]
fn sparse_high_powers_are_cheap() {
    let ring = PolynomialRing::new(Integers, ["y", "x"]);
    let set = TriangularSet::parse(&ring, ["y - x^2", "x^1000000000 + 1"]).unwrap();
    assert_eq!(set.normal_form(&ring.parse("y^1000000500000003").unwrap()).unwrap().to_string(), "-x^6");
}

#[test]
fn a_power_with_too_many_digits_is_refused() {
    let ring = PolynomialRing::new(Integers, ["x"]);
    let set = TriangularSet::parse(&ring, ["x^2 - 2"]).unwrap();
    assert_eq!(set.normal_form(&ring.parse("x^1000000000000").unwrap()).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn only_triangular_sets_are_accepted() {
    let ring = PolynomialRing::new(Integers, ["y", "x"]);
    let error = |texts: &[&str]| TriangularSet::parse(&ring, texts).unwrap_err();
    assert!(matches!(error(&["x*y - 1", "x^2 - 2"]), Error::NotMonic { .. }));
    assert!(matches!(error(&["2*x - 1"]), Error::NotMonic { .. }));
    assert!(error(&["y - x", "y^2"]).to_string().contains("share the main variable y"));
    assert!(error(&["0"]).to_string().contains("constant"));
}

#[test]
fn a_unit_may_lead_and_the_set_may_be_empty() {
    let ring = PolynomialRing::new(Rationals, ["x"]);
    assert_eq!(TriangularSet::parse(&ring, ["2*x - 1"]).unwrap().to_string(), "x - 1/2");
    let x = ring.variable(0);
    assert_eq!(TriangularSet::new(&ring, []).unwrap().normal_form(&x).unwrap(), x);
}

fn check_expressions<R: Ring>(base: R) {
    let ring = PolynomialRing::new(base, ["y", "c", "x"]);
    let set = TriangularSet::parse(&ring, ["y^2 - c*x - 1", "x^3 - x"]).unwrap();
    let pieces = ["(y + x)^5", "(x^4 - 1)/(x - 1)", "(2*y - 2*c)^3/2", "(x^2 - 1)^2/(x + 1)", "y^7", "-(c + 1)^2", "3"];
    let agrees = |picks: &Vec<(u8, bool)>| {
        let factor = |&(pick, is_product): &(u8, bool)| {
            format!("{}({})", if is_product { '*' } else { '+' }, pieces[usize::from(pick) % pieces.len()])
        };
        let text: String = ["1".into()].into_iter().chain(picks.iter().map(factor)).collect();
        set.normal_form_of(&text.parse().unwrap()) == ring.parse(&text).and_then(|p| set.normal_form(&p))
    };
    Search::new().with_size(5).with_cases(40).for_all("reducing early changes nothing", agrees).unwrap();
}

#[test]
fn an_expression_has_the_normal_form_of_its_polynomial() {
    check_expressions(Integers);
    check_expressions(Residues::new(4).unwrap());
}

/// Z/7 with the five required methods alone.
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
fn a_leading_coefficient_that_the_ring_cannot_invert_is_not_called_a_non_unit() {
    let error = TriangularSet::parse(&PolynomialRing::new(Bare, ["x"]), ["3*x^2 + 1"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unavailable);
}
