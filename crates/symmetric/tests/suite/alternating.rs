//! Alternating polynomials, against their expansions.

use girard_poly::PolynomialRing;
use girard_ring::laws::{Sample, Search};
use girard_ring::{BigInt, ErrorKind, Integers, Residues};
use girard_symmetric::{Alternating, Complete, Monomial, Schur, SymmetricAlgebra};
use itertools::{Itertools, iproduct};

fn products_agree_with_expansion<R: Sample>(base: R) {
    for variables in 0..5 {
        let ring = PolynomialRing::new(base.clone(), (1..=variables).map(|i| format!("x{i}")));
        let schur = SymmetricAlgebra::with_variables(base.clone(), variables).in_basis::<Schur>();
        let vandermonde = (0..variables).tuple_combinations().map(|(i, j)| ring.variable(i) - ring.variable(j));
        let vandermonde = vandermonde.fold(ring.constant(base.one()), |product, factor| product * factor);
        let law = |(f, g): &(_, _)| {
            let (f, g) = (schur.sample(f), schur.sample(g));
            let [a, b] = [&f, &g].map(|f| Alternating::vandermonde_times(f).unwrap());
            let [expanded, other] = [&a, &b].map(|a| a.expand(&ring).unwrap());
            expanded == &vandermonde * f.expand(&ring).unwrap()
                && (&a * &b).expand(&ring) == Ok(&expanded * other)
                && (g.to::<Monomial>() * &a).expand(&ring) == Ok(expanded * g.expand(&ring).unwrap())
                && &a * g.to::<Complete>() == &a * g.to::<Monomial>()
        };
        Search::new().with_cases(12).with_size(4).for_all("products of alternants", law).unwrap();
    }
}

#[test]
fn products_agree_with_those_of_ordinary_polynomials() {
    products_agree_with_expansion(Integers);
    products_agree_with_expansion(Residues::new(4).unwrap());
}

#[test]
fn exponents_out_of_order_give_a_sign_and_repeated_ones_zero() {
    let sym = SymmetricAlgebra::with_variables(Integers, 3);
    assert_eq!(sym.alternant([2, 5, 0]).unwrap().to_string(), "-a[5,2,0]");
    assert_eq!(sym.alternant([0, 5, 2]).unwrap().to_string(), "a[5,2,0]");
    assert!(sym.alternant([2, 0, 2]).unwrap().is_zero());
    assert_eq!(sym.alternant([2, 1]).unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(SymmetricAlgebra::new(Integers).alternant([1, 0]).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn well_spaced_exponents_give_one_term_for_each_ordering_as_in_galli_1979() {
    let sym = SymmetricAlgebra::with_variables(Integers, 6);
    let product = sym.m([6, 5, 4, 3, 2, 1]) * sym.alternant([60, 50, 40, 30, 20, 10]).unwrap();
    assert_eq!(product.terms().filter(|(_, coefficient)| **coefficient == BigInt::from(1)).count(), 720);
    let sym = SymmetricAlgebra::with_variables(Integers, 8);
    let product = sym.m([7, 7, 7, 7, 5, 5, 3, 3]) * sym.alternant([80, 70, 60, 50, 40, 30, 20, 10]).unwrap();
    assert_eq!(product.terms().len(), 420);
}

#[test]
fn many_variables_cost_little_when_the_answer_is_small() {
    let sym = SymmetricAlgebra::with_variables(Integers, 100);
    let product = sym.m([2, 2, 1, 1, 1, 1]) * sym.alternant((0..100).rev().collect_vec()).unwrap();
    assert_eq!(product.divide_by_vandermonde(), sym.m([2, 2, 1, 1, 1, 1]).to::<Schur>());
}

#[test]
fn products_that_are_too_large_are_refused() {
    let sym = SymmetricAlgebra::with_variables(Integers, 30);
    let vandermonde = sym.alternant((0..30).collect_vec()).unwrap();
    assert_eq!(vandermonde.checked_mul(&vandermonde).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(vandermonde.checked_mul_symmetric(&sym.m([u32::MAX])).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn straightening_agrees_with_the_determinant_of_the_index() {
    let sym = SymmetricAlgebra::new(Integers);
    let h = |k: i64| u32::try_from(k).map_or_else(|_| sym.zero(), |k| sym.h([k]));
    for (a, b, c) in iproduct!(-2..4, -2..4, -2..4) {
        let rows = [a, b - 1, c - 2].map(|first| (0..3).map(|j| h(first + j)).collect_vec());
        let determinant = girard_poly::determinant(&sym.in_basis::<Complete>(), &rows).unwrap();
        assert_eq!(sym.straighten([a, b, c]), Ok(determinant.to::<Schur>()));
    }
}
