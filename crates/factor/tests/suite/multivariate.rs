//! Factors in several variables and over parameters.

use fastrand::Rng;
use girard_factor::{Factorable, NumberField, factor, roots};
use girard_poly::{FractionField, GaloisField, Polynomial, PolynomialRing, QuotientRing, UnivariateRing};
use girard_ring::laws::Search;
use girard_ring::{BigUint, Cancellation, Control, Error, ErrorKind, Integers, PrimeField, Rationals, Residues, Ring};
use itertools::Itertools;

fn xyz<R: Ring>(base: R) -> PolynomialRing<R> {
    PolynomialRing::new(base, ["x", "y", "z"])
}

fn prime(p: u64) -> PrimeField {
    PrimeField::new(p).unwrap()
}

fn factored<R: Ring>(base: R, text: &str) -> String {
    let f = xyz(base).parse(text).unwrap();
    let found = f.factor().unwrap();
    assert_eq!(found.expand(), f);
    assert_eq!(f.ring().parse(&found.to_string()).unwrap(), f);
    found.to_string()
}

/// A polynomial that Eisenstein's criterion proves irreducible: a·uⁿ + v·(b + 1), where v divides a − 1 and every
/// term of b holds u or v and has a degree below n in u. It has no content in u, since a is 1 or a power of 1 + v·w
/// and the constant term in u is made prime to that.
fn irreducible<R: Ring>(ring: &PolynomialRing<R>, random: &mut Rng) -> Polynomial<R> {
    let mut names = ["x", "y", "z"];
    random.shuffle(&mut names);
    let ([u, v, w], n) = (names, random.u64(1..4));
    let generator = if ring.base().generator("t").is_some() { "t" } else { "1" };
    let leading = format!("(1 + {v}*{w})^{}", random.u64(..3));
    let mut middle = String::from("0");
    for _ in 0..if n > 1 { random.usize(..5) } else { 0 } {
        let c = format!("({} + {}*{generator})", random.i64(-9..10), random.i64(-3..4));
        middle += &format!(" + {c}*{u}^{}*{v}^{}*{w}^{}", random.u64(1..n), random.u64(..3), random.u64(..4));
    }
    ring.parse(&format!("{leading}*{u}^{n} + {v}*({middle} + {generator}*(1 + {v}*{w} + {v}^2))")).unwrap()
}

fn planted_factors_come_back<R: Ring>(base: R, cases: usize) {
    let ring = xyz(base);
    let law = |&seed: &u64| {
        let random = &mut Rng::with_seed(seed);
        let planted = (0..random.usize(1..4)).map(|_| (irreducible(&ring, random), random.usize(..5).max(2) - 1));
        let planted = planted.collect_vec();
        let f = planted.iter().fold(ring.integer(-1), |f, (g, m)| f * g.pow(*m as u64));
        let found = f.factor().unwrap();
        // With so many factors that multiply back, each is a planted one.
        let count = |factors: &[(Polynomial<R>, usize)]| factors.iter().map(|(_, m)| m).sum::<usize>();
        found.expand() == f
            && count(found.factors()) == count(&planted)
            && found.factors().iter().all(|(g, _)| g.main_variable().is_some())
            && found.factors().iter().tuple_combinations().all(|((g, _), (h, _))| g != h)
    };
    Search::new().with_cases(cases).for_all("the planted factors come back", law).unwrap();
}

#[test]
fn planted_factors_come_back_over_z_and_q() {
    planted_factors_come_back(Integers, 40);
    planted_factors_come_back(Rationals, 10);
}

#[test]
fn planted_factors_come_back_over_finite_fields() {
    for p in [2, 3, 101, u64::MAX - 58] {
        planted_factors_come_back(prime(p), 20);
    }
    planted_factors_come_back(PrimeField::new((BigUint::from(1_u8) << 89) - 1_u8).unwrap(), 5);
    for (p, k) in [(2, 2), (3, 2), (2, 70), (65_537, 2)] {
        planted_factors_come_back(GaloisField::new(prime(p), k, "t").unwrap(), 5);
    }
    planted_factors_come_back(GaloisField::new(GaloisField::new(prime(2), 2, "s").unwrap(), 2, "t").unwrap(), 5);
}

#[test]
fn planted_factors_come_back_over_number_fields() {
    let field = |text| NumberField::new(&UnivariateRing::new(Rationals, "t").parse(text).unwrap()).unwrap();
    planted_factors_come_back(field("t^2 + 1"), 8);
    planted_factors_come_back(field("2*t^3 - t/3 - 5"), 4);
}

#[test]
fn planted_factors_come_back_over_parameters() {
    planted_factors_come_back(UnivariateRing::new(Integers, "t"), 8);
    planted_factors_come_back(FractionField::new(UnivariateRing::new(Rationals, "t")), 4);
    planted_factors_come_back(FractionField::new(PolynomialRing::new(prime(2), ["t"])), 4);
}

/// Every polynomial over GF(2) on these monomials is compared with the table of all the products.
#[test]
fn irreducibility_over_gf2_agrees_with_a_sieve() {
    let ring = PolynomialRing::new(prime(2), ["x", "y"]);
    let up_to = |degree: u64| {
        let monomials = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| vec![i, j]));
        let all = monomials.powerset().map(|terms| ring.from_terms(terms.into_iter().map(|m| (m, 1))));
        all.filter(|f| f.main_variable().is_some()).collect_vec()
    };
    let products = itertools::iproduct!(up_to(1), up_to(2)).map(|(g, h)| (g * h).to_string()).collect_vec();
    for f in up_to(3) {
        assert_eq!(f.is_irreducible().unwrap(), !products.contains(&f.to_string()), "{f}");
    }
}

#[test]
fn a_factorization_prints_in_a_fixed_order_with_its_constant() {
    for (text, expected) in [
        ("-7", "-7"),
        ("y^2 - x^2", "-(x - y)*(x + y)"),
        ("x*y + 1", "x*y + 1"),
        ("x^3*z^2/2 - 2*x*y^2*z^2", "1/2*x*z^2*(x - 2*y)*(x + 2*y)"),
        ("x^4 + 4*y^4", "(x^2 - 2*x*y + 2*y^2)*(x^2 + 2*x*y + 2*y^2)"),
        ("(x^2 - y)*(y + 1)^2*(x*z - 1)", "(y + 1)^2*(x^2 - y)*(x*z - 1)"),
        ("x^(10^12)*y + z", "x^1000000000000*y + z"),
    ] {
        assert_eq!(factored(Rationals, text), expected);
    }
}

#[test]
fn inseparable_factors_are_found() {
    assert_eq!(
        factored(prime(3), "(x^3 - y)^2*(y^3 - x)^3*(x^3 + y^3 + z^3)"),
        "2*(x + y + z)^3*(x^3 + 2*y)^2*(x + 2*y^3)^3"
    );
    let field = FractionField::new(UnivariateRing::new(prime(2), "t"));
    let f = UnivariateRing::new(field, "x").parse("(x^4 + t^2)*(x^2 + 1/t^2)").unwrap();
    assert_eq!(factor(&f).unwrap().to_string(), "1/t^2*(t*x + 1)^2*(x^2 + t)^2");
}

#[test]
fn a_factor_that_splits_in_an_extension_stays_whole() {
    // The norms of x + g·y + g²·z + 1 from GF(2^k) down to GF(2), for the degrees of the extensions that are tried.
    for degree in [2, 3, 11] {
        let field = GaloisField::new(prime(2), degree, "g").unwrap();
        let conjugate = |i| xyz(field.clone()).parse(&format!("x + g^(2^{i})*y + g^(3*2^{i})*z + 1")).unwrap();
        let norm = (0..degree).map(conjugate).reduce(|f, g| f * g).unwrap();
        assert_eq!(norm.factor().unwrap().factors().len(), degree);
        assert!(xyz(prime(2)).parse(&norm.to_string()).unwrap().is_irreducible().unwrap());
    }
}

#[test]
fn many_false_factors_are_recombined() {
    // The product of x ± √y ± √(y + 1) ± √z has factors of degree at most 2 at every point of a finite field.
    let ring = PolynomialRing::new(prime(101), ["x", "y", "z", "r"]);
    let mut f = ring.variable(0);
    for radicand in ["y", "y + 1", "z", "y*z + 2"] {
        let shifted = f.substitute(0, &ring.parse("x + r").unwrap()).unwrap();
        f = shifted.resultant(&ring.parse(&format!("r^2 - ({radicand})")).unwrap(), 3).unwrap();
    }
    assert!(f.is_irreducible().unwrap());
    let other = f.substitute(0, &ring.parse("x + y").unwrap()).unwrap();
    assert_eq!((f * other).factor().unwrap().factors().len(), 2);
}

#[test]
fn roots_lie_in_the_ring_of_the_parameters() {
    let (polynomials, text) = (UnivariateRing::new(Integers, "t"), "(x - t^2)^2*(t*x - 1)*(x^2 - t)");
    let found = roots(&UnivariateRing::new(polynomials.clone(), "x").parse(text).unwrap()).unwrap();
    assert_eq!(found, [(polynomials.parse("t^2").unwrap(), 2)]);
    let found = roots(&UnivariateRing::new(FractionField::new(polynomials), "x").parse(text).unwrap()).unwrap();
    assert_eq!(found.iter().map(|(root, m)| format!("{root}: {m}")).collect_vec(), ["t^2: 2", "1/t: 1"]);
}

#[test]
fn zero_divisors_are_named_in_the_refusal() {
    fn check<R: Ring>(base: R) {
        let error = xyz(base).parse("x^2 - y^2").unwrap().factor().unwrap_err();
        assert!(error.kind() == ErrorKind::Unavailable && error.to_string().contains("zero divisors"), "{error}");
    }
    check(Residues::new(6).unwrap());
    check(QuotientRing::new(&UnivariateRing::new(Rationals, "a").parse("a^2 - 4").unwrap()).unwrap());
    check(QuotientRing::new(&UnivariateRing::new(prime(5), "a").parse("a^2 + 1").unwrap()).unwrap());
    assert_eq!(xyz(Integers).zero().factor().unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn limits_and_cancellation_hold() {
    let huge = xyz(Integers).parse("x^100000*y + y^100000*z^2 + z^100000*x^2 + y^2").unwrap();
    assert_eq!(huge.factor().unwrap_err().kind(), ErrorKind::Limit);
    let (switch, f) = (Cancellation::new(), xyz(Integers).parse("x^2 - y^2*z^2 + 2*y*z - 1").unwrap());
    switch.cancel();
    assert_eq!(Control::new().with_cancellation(switch).run(|| f.factor()), Err(Error::Cancelled));
}
