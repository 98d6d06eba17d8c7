use girard_poly::{PolynomialRing, UnivariateRing};
use girard_resolvent::{Invariant, Method, Resolvent, resolvent};
use girard_ring::laws::Search;
use girard_ring::{ErrorKind, Integers, PrimeField, Rationals, Residues, Ring};
use girard_triangular::{TriangularSet, cauchy_modules};

use crate::{check, methods, polynomial};

/// The lower coefficients of a quartic, the terms of an invariant, and whether to cut the quartic in two quadratics.
type Case = ([i8; 4], Vec<([u8; 4], u8)>, bool);

fn invariant<R: Ring>(base: &R, terms: &[([u8; 4], u8)]) -> Invariant<R> {
    let term = |(powers, c): &([u8; 4], u8)| (powers.map(|e| u64::from(e % 5 / 2)), base.natural((1 + c % 2).into()));
    Invariant::from_terms(base, terms.iter().map(term))
}

fn check_agreement<R: Ring>(base: R, leading: i64) {
    let ring = UnivariateRing::new(base.clone(), "x");
    let agree = |(lower, terms, is_cut): &Case| {
        let factors = lower.chunks(if *is_cut { 2 } else { 4 });
        let factors: Vec<_> =
            factors.map(|f| ring.from_integers(f.iter().map(|&c| c.into()).chain([leading]))).collect();
        let by = |method| Resolvent::of(&factors).with_method(method).by(&invariant(&base, terms)).unwrap();
        let expected = by(Method::Auto);
        methods(&base).skip(1).all(|method| by(method) == expected)
    };
    Search::new()
        .with_size(4)
        .with_cases(12)
        .for_all(&format!("the methods agree over {}", base.name()), agree)
        .unwrap();
}

#[test]
fn the_methods_agree_over_numbers() {
    check_agreement(Integers, -1);
    check_agreement(Rationals, 6);
}

#[test]
fn the_methods_agree_over_residues() {
    check_agreement(PrimeField::new(2).unwrap(), 1);
    check_agreement(PrimeField::new(101).unwrap(), 7);
    check_agreement(Residues::new(12).unwrap(), 5);
}

#[test]
fn a_ring_that_does_not_lift_gives_the_image_of_the_integer_resolvent() {
    let set = TriangularSet::parse(&PolynomialRing::new(Residues::new(4).unwrap(), ["t"]), ["t^2"]).unwrap();
    let dual = set.tower().unwrap();
    let parameter = PolynomialRing::new(Integers, ["t"]);
    for text in ["x1 + x2", "x1*x2 + x3*x4", "x1 + t*x2", "x1*x2^2 + x2*x3^2 + x3*x1^2"] {
        let f = "x^4 + t*x^3 - (t + 1)*x + 3";
        let lifted =
            resolvent(&polynomial(parameter.clone(), f), &Invariant::parse(&parameter, text).unwrap()).unwrap();
        check(dual.clone(), &[f], text, &lifted.to_string());
    }
}

#[test]
fn the_characteristic_polynomial_is_that_of_the_splitting_algebra() {
    let f = polynomial(Integers, "x^4 - 6*x^3 - 6*x + 3");
    let algebra = cauchy_modules(&f).unwrap().tower().unwrap();
    for text in ["x1*x2 + x3*x4", "x2 - x4^2", "5"] {
        let power = Resolvent::of([&f]).characteristic_polynomial(&Invariant::parse(&Integers, text).unwrap()).unwrap();
        assert_eq!(power, algebra.characteristic_polynomial(&algebra.parse(text).unwrap(), "x").unwrap());
    }
}

#[test]
fn the_modular_method_takes_parameters_and_declines_series() {
    fn by_modular<R: Ring>(ring: R) -> girard_ring::Result<String> {
        let f = UnivariateRing::new(ring.clone(), "x").parse("x^3 - a")?;
        let invariant = Invariant::parse(&ring, "x1 + x2")?;
        Ok(Resolvent::of([&f]).with_method(Method::Modular).by(&invariant)?.to_string())
    }
    assert_eq!(by_modular(UnivariateRing::new(Integers, "a")).unwrap(), "x^3 + a");
    let refusal = by_modular(girard_poly::SeriesRing::new(Integers, "a", 3)).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Unavailable);
}

#[test]
fn methods_read_their_own_names() {
    assert!(methods(&Integers).all(|method| method.to_string().parse() == Ok(method)));
    assert!("newton".parse::<Method>().unwrap_err().to_string().contains("power-sums"));
}
