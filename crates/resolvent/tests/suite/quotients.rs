//! Resolvents by rational functions, against the product over all the images at known roots.

use girard_poly::{FractionField, GaloisField, PolynomialRing, UnivariateRing};
use girard_resolvent::{Invariant, Resolvent};
use girard_ring::{ErrorKind, Field, Integers, PrimeField, Rationals, Ring};
use girard_syntax::parse_element;
use itertools::Itertools;

use super::{methods, polynomial};

const QUOTIENTS: [(&str, &str); 11] = [
    ("1", "x1"),
    ("x1", "x2"),
    ("x1*x2", "3"),
    ("x1^2 + 1", "x1"),
    ("x1 + x2", "x1*x2"),
    ("x1*x3 + x1", "x2*x3 + x2"),
    ("1", "(x1 - x2)^2"),
    ("x1", "x2 - x3"),
    ("x1 - x2", "x3 - x4"),
    ("(x1 - x3)*(x2 - x4)", "(x2 - x3)*(x1 - x4)"),
    ("x1*x2 + x3*x4", "x1*x2*x3*x4"),
];

fn agrees_with_the_definition<F: Field>(field: F, roots: [&str; 4], quotients: &[(&str, &str)]) {
    let ring = PolynomialRing::new(field.clone(), ["x1", "x2", "x3", "x4"]);
    let (fractions, roots) = (FractionField::new(ring.clone()), roots.map(|root| parse_element(&field, root).unwrap()));
    let f = UnivariateRing::new(field.clone(), "x").from_roots(&roots);
    for (above, below) in quotients {
        let (pair, mut images) = ([above, below].map(|text| ring.parse(text).unwrap()), Vec::new());
        for permutation in (0..4).permutations(4) {
            let [above, below] = pair.each_ref().map(|part| fractions.constant(part.permute(&permutation)));
            let image = fractions.try_divide(&above, &below).unwrap();
            if !images.contains(&image) {
                images.push(image);
            }
        }
        let value = |g: &girard_poly::Fraction<girard_poly::Polynomial<F>>| {
            field.try_divide(&g.numerator().evaluate(&roots), &g.denominator().evaluate(&roots)).unwrap()
        };
        let expected = f.ring().from_roots(&images.iter().map(value).collect_vec());
        let [above, below] = pair.map(|part| Invariant::new(&part).unwrap());
        for method in methods(&field) {
            let found = Resolvent::of([&f]).with_method(method).by_quotient(&above, &below).unwrap();
            assert_eq!(found, expected, "{method}, by ({above})/({below})");
        }
    }
}

#[test]
fn quotients_agree_with_the_definition() {
    agrees_with_the_definition(Rationals, ["1/2", "-3", "4", "7"], &QUOTIENTS);
    agrees_with_the_definition(PrimeField::new(7).unwrap(), ["1", "2", "4", "5"], &QUOTIENTS);
    let field = GaloisField::new(PrimeField::new(2).unwrap(), 3, "g").unwrap();
    agrees_with_the_definition(field, ["1", "g", "g^2", "g + 1"], &QUOTIENTS);
}

#[test]
fn a_symmetry_may_multiply_both_parts_by_a_cube_root_of_unity() {
    let quotient = ("x1 + 10*x2 + 100*x3", "x1^2 + 10*x2^2 + 100*x3^2");
    agrees_with_the_definition(PrimeField::new(37).unwrap(), ["1", "2", "5", "9"], &[quotient]);
}

#[test]
fn over_a_domain_the_denominators_are_cleared() {
    let (f, g) = (polynomial(Integers, "(2*x - 1)*(3*x - 1)"), polynomial(Integers, "5*x^2 - 1"));
    let by = |above, below| {
        let [above, below] = [above, below].map(|text| Invariant::parse(&Integers, text).unwrap());
        Resolvent::of([&f, &g]).by_quotient(&above, &below)
    };
    assert_eq!(by("x1", "x3").unwrap(), polynomial(Integers, "(4*x^2 - 5)*(9*x^2 - 5)"));
    assert_eq!(by("x1 + x2", "1").unwrap(), polynomial(Integers, "6*x - 5"));
    assert_eq!(by("0", "x1").unwrap(), polynomial(Integers, "x"));
    for below in ["0", "x3 + x4", "2*x1 - 1"] {
        assert_eq!(by("x1", below).unwrap_err().kind(), ErrorKind::Undefined);
    }
    assert_eq!(by("x5", "x5").unwrap_err().kind(), ErrorKind::Invalid);
}
