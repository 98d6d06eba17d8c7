//! Each way to a prime against the definition, and against the Cauchy method where the roots are irrational.

use girard_poly::{PolynomialRing, QuotientRing, UnivariateRing};
use girard_ring::{Control, Integers, PrimeField, Rationals, Residues, Result, Ring};

use super::Modular;
use super::plan::{PerPrime, Plan};
use crate::definition::check_route;
use crate::lift::Lift;
use crate::orbit::Orbit;
use crate::problem::{Problem, Term};
use crate::route::Route;
use crate::{Invariant, Method, Resolvent, cauchy};

const WAYS: [PerPrime; 3] = [PerPrime::ClosedForm, PerPrime::OrbitProduct, PerPrime::PowerSums];

fn by_way<R: Ring>(way: PerPrime, problem: &Problem<R>, control: &Control) -> Option<Result<Vec<R::Element>>> {
    let lift = Lift::new(problem, control).unwrap()?;
    let plan = Plan::all(lift.problem()).find(|plan| plan.way == way)?;
    Some(Modular { plan, ..Modular::new(&lift) }.run(&problem.ring, control))
}

/// The route that takes `WAYS[WAY]`.
fn route<R: Ring, const WAY: usize>(problem: &Problem<R>) -> Option<Route<R>> {
    let run = |problem: &Problem<R>, control: &Control| by_way(WAYS[WAY], problem, control).unwrap();
    by_way(WAYS[WAY], problem, &Control::current()).map(|_| Route { cost: 0.0, run })
}

fn problem<R: Ring>(ring: &R, polynomials: &[&str], invariant: &str) -> Problem<R> {
    let parse = |f: &&str| UnivariateRing::new(ring.clone(), "x").parse(f).unwrap().into_coefficients();
    let (polynomials, invariant): (Vec<_>, _) =
        (polynomials.iter().map(parse).collect(), Invariant::parse(ring, invariant).unwrap());
    let degrees: Vec<usize> = polynomials.iter().map(|f| f.len() - 1).collect();
    let orbit = Orbit::new(&invariant, invariant.blocks(&degrees).unwrap(), degrees, &Control::current()).unwrap();
    Problem { ring: ring.clone(), polynomials, terms: Term::all_of(invariant.polynomial()), orbit }
}

#[test]
fn every_way_agrees_with_the_definition() {
    let huge = Integers.pow(&7.into(), 60);
    assert!(check_route(&Integers, &huge, route::<_, 0>) > 0);
    assert_eq!(check_route(&Integers, &huge, route::<_, 1>), check_route(&Integers, &0.into(), route::<_, 2>));
    let fraction = Rationals.fraction(5.into(), &12.into()).unwrap();
    assert!(check_route(&Rationals, &fraction, route::<_, 1>) > 0);
    assert!(check_route(&Residues::new(1u64 << 40).unwrap(), &1_234_567_891, route::<_, 0>) > 0);
}

#[test]
fn every_way_agrees_with_the_cauchy_method_on_irrational_roots() {
    let cases: [(&[&str], &str); 10] = [
        (&["x^2*(x^4 - 3*x^2 + 5)"], "x1*x2 + x1*x3"),
        (&["x^5 - x - 1"], "x1*x2^2 + 3*x1 + 1"),
        (&["(x^2 - 2)^2*(x^2 + x + 1)*x"], "x1*x2 + x1 + x2"),
        (&["x^12 - x^5 + 3*x - 1"], "x1^3*x2 + x1*x2^3"),
        (&["x^4 - 10^40*x^3 + x - 1/3^20"], "x1*x2 - x3/7"),
        (&["x^6 + x^5/12 - 5*x/18 + 1/8"], "x1^2 + x2^2 + x1 + x2 - 1/5"),
        (&["x^3 - x/4 - 1/6", "x^4 + x + 2/9"], "x1*x4^2"),
        (&["x^3 - 2", "x^3 - 2"], "x1 - x4"),
        (&["x^70 - 3*x^9 + 1"], "x1^75 + x1^2"),
        (&["x^70 - 3*x^9 + 1"], "5*x1^3"),
    ];
    for (polynomials, invariant) in cases {
        let (problem, control) = (problem(&Rationals, polynomials, invariant), Control::current());
        let expected = cauchy::route(&problem).follow(&problem, &control).unwrap();
        let ways = if problem.degree(0) > 12 { &WAYS[..1] } else { &WAYS };
        for found in ways.iter().filter_map(|&way| by_way(way, &problem, &control)) {
            assert!(found.unwrap() == expected, "{polynomials:?} by {invariant}");
        }
    }
}

#[test]
fn one_prime_is_enough_over_a_prime_field_whatever_the_factors() {
    for p in [17, 23, 47, 101, u64::MAX - 58] {
        let (field, control) = (PrimeField::new(p).unwrap(), Control::current());
        for f in ["(x^2 - 5)*(x^3 + x + 3)^2", "x^8 + 3*x^3 - x + 11", "(x^4 + x + 4)*(x^4 - x^2 + 5*x + 7)"] {
            let problem = problem(&field, &[f], "x1*x2^2 + 2*x2");
            let found = super::Presented::new(&problem).unwrap().solve(&|_| f64::INFINITY, &control).unwrap().unwrap();
            assert_eq!(
                found.iter().map(|c| field.from_coordinates(c).unwrap()).collect::<Vec<_>>(),
                cauchy::route(&problem).follow(&problem, &control).unwrap()
            );
        }
    }
}

#[test]
fn a_long_resolvent_reduces_to_the_resolvent_of_the_reduction() {
    fn resolvent<R: Ring>(ring: R) -> Vec<R::Element> {
        let f = UnivariateRing::new(ring.clone(), "x").parse("x^6 - 5*x^4 + 7*x - 3").unwrap();
        let invariant = Invariant::parse(&ring, "x1*x2 + 2*x3^2 - 30*x4 + 5*x5").unwrap();
        Resolvent::of([&f]).with_method(Method::Modular).by(&invariant).unwrap().into_coefficients()
    }
    let field = PrimeField::new(1_000_003u64).unwrap();
    assert_eq!(resolvent(Integers).into_iter().map(|c| field.big_integer(c)).collect::<Vec<_>>(), resolvent(field));
}

#[test]
fn an_invariant_with_more_symmetry_than_its_orbit_repeats_its_values() {
    let (orbit, control) = (problem(&Integers, &["x^5 - x - 1"], "x1*x2^2 + x3"), Control::current());
    for terms in [problem(&Integers, &["x^5 - x - 1"], "x1*x2*x3 + x1 + x2").terms, vec![]] {
        let problem = Problem { terms, ..orbit.clone() };
        let expected = cauchy::route(&problem).follow(&problem, &control).unwrap();
        assert!(WAYS.iter().filter_map(|&way| by_way(way, &problem, &control)).all(|found| found.unwrap() == expected));
    }
}

fn quotient<R: Ring>(base: R, name: &str, relation: &str) -> QuotientRing<R> {
    QuotientRing::new(&UnivariateRing::new(base, name).parse(relation).unwrap()).unwrap()
}

/// With the texts `a` and `b` in place of A and B.
fn check_images<R: Ring>(ring: R, a: &str, b: &str) {
    let cases: [(&[&str], &str); 9] = [
        (&["x^4 + A*x + B"], "x1 + 2*x2"),
        (&["x^4 + A*x^3 - x + B"], "x1*x2 + x3*x4"),
        (&["x^3 + A*x^2 + B"], "A*x1^2*x2 - x2 + B"),
        (&["x^5 - A*x + 3"], "B*x1*x2"),
        (&["x^2*(x - A)*(x - B)"], "x1 - x2"),
        (&["(x^2 + A*x + B)^2"], "x1*x2^2 + x1"),
        (&["x^2 + A", "x^3 + x + B"], "x1*x3 + A*x4"),
        (&["x^3 - A"], "x1^4 + x2"),
        (&["x^5 + x^2 + A*x + 1"], "x1 + x2"),
    ];
    for (polynomials, invariant) in cases {
        let fill = |text: &&str| text.replace('A', &format!("({a})")).replace('B', &format!("({b})"));
        let polynomials: Vec<_> = polynomials.iter().map(fill).collect();
        let (problem, control) = (
            problem(&ring, &polynomials.iter().map(String::as_str).collect::<Vec<_>>(), &fill(&invariant)),
            Control::current(),
        );
        let found = super::Presented::new(&problem).unwrap().solve(&|_| f64::INFINITY, &control).unwrap().unwrap();
        let found: Vec<_> = found.iter().map(|c| ring.from_coordinates(c).unwrap()).collect();
        assert!(
            found == cauchy::route(&problem).follow(&problem, &control).unwrap(),
            "{polynomials:?} by {invariant} over {}",
            ring.name()
        );
    }
}

#[test]
fn images_give_the_resolvents_over_finite_rings() {
    for (n, relation) in
        [(2, "g^8 + g^4 + g^3 + g + 1"), (3, "g^2 + 1"), (1_000_003, "g^2 + 1"), (8, "g^2 + g + 1"), (5, "g^2 - 1")]
    {
        check_images(quotient(Residues::new(n).unwrap(), "g", relation), "g", "g^5 + 1");
    }
    check_images(PrimeField::new((girard_ring::BigUint::from(1_u8) << 127) - 1_u8).unwrap(), "3^90", "5");
}

#[test]
fn factors_of_coprime_degrees_need_no_common_field() {
    let (field, control) = (PrimeField::new(2).unwrap(), Control::current());
    let f = "x*(x^3 + x + 1)^2*(x^4 + x + 1)*(x^5 + x^2 + 1)*(x^7 + x + 1)*(x^2 + x + 1)";
    for invariant in ["x1 + x2", "x1^2*x2 + x2"] {
        let problem = problem(&field, &[f], invariant);
        let found = super::Presented::new(&problem).unwrap().solve(&|_| f64::INFINITY, &control).unwrap().unwrap();
        let lift = Lift::new(&problem, &control).unwrap().unwrap();
        let found: Vec<_> = found.iter().map(|c| field.from_coordinates(c).unwrap()).collect();
        assert_eq!(found, Modular::new(&lift).run(&field, &control).unwrap());
    }
}

#[test]
fn series_kept_transformed_give_the_product_over_the_orbit() {
    for invariant in ["x1 + 2*x2 + 3*x3", "x1 + x2 + 2*x3 - x4 + 5"] {
        let (problem, control) = (problem(&Integers, &["x^6 - 2*x^2 + x + 3"], invariant), Control::current());
        assert!(crate::cost::modular::repays_spectra(&problem.summands(0).1, problem.orbit.len() + 1));
        assert!(by_way(WAYS[0], &problem, &control).unwrap() == by_way(WAYS[1], &problem, &control).unwrap());
    }
}

#[test]
fn images_give_the_resolvents_over_number_fields() {
    for relation in ["a^2 + 1", "a^3 - a/4 + 1/3", "a^6 + a + 1", "a^2 - a"] {
        check_images(quotient(Rationals, "a", relation), "a/6", "10^12*a^2 - 1");
    }
    check_images(quotient(quotient(Integers, "a", "a^2 - 2"), "b", "b^2 - a"), "a + b", "a*b");
}

#[test]
fn images_give_the_resolvents_with_parameters() {
    for (a, b) in [("s", "t"), ("s/2 + 1", "t^2 - s"), ("s^100", "3")] {
        check_images(PolynomialRing::new(Rationals, ["s", "t"]), a, b);
    }
    for n in [2, 3, 10, 1_000_003] {
        check_images(PolynomialRing::new(Residues::new(n).unwrap(), ["s", "t"]), "s + 1", "t^3");
    }
    check_images(PolynomialRing::new(quotient(Rationals, "i", "i^2 + 1"), ["t"]), "i*t", "t + i/2");
}
