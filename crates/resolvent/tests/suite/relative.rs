use girard_group::PermutationGroup;
use girard_poly::PolynomialRing;
use girard_resolvent::{Invariant, group_resolvent, relative_resolvent, resolvent};
use girard_ring::{ErrorKind, Integers, PrimeField, Result, Ring};
use girard_triangular::{TriangularSet, cauchy_modules};

use crate::polynomial;

/// The roots of x^4 + 3*x^2 + c at the corners of a square, with the variables out of order.
fn square<R: Ring>(base: R, c: i64) -> TriangularSet<R> {
    let relations = ["x1 + x3", "x4 + x2", "x3^2 + x2^2 + 3", &format!("x2^4 + 3*x2^2 + {c}")];
    TriangularSet::parse(&PolynomialRing::new(base, ["x1", "x4", "x3", "x2"]), relations).unwrap()
}

fn relative<R: Ring>(set: &TriangularSet<R>, group: &PermutationGroup, invariant: &str) -> Result<String> {
    Ok(relative_resolvent(set, group, &Invariant::parse(set.base(), invariant)?, "x")?.to_string())
}

#[test]
fn relative_to_the_symmetric_group_it_is_absolute() {
    for f in ["x^4 + x^3 + 2", "(x - 1)^2*(x^2 + 3)"] {
        let f = polynomial(Integers, f);
        for invariant in ["x1*x2 + x3*x4", "x2 + 2*x4", "x1*x2^2 + x2*x3^2 + x3*x4^2 + x4*x1^2", "3"] {
            let absolute = resolvent(&f, &Invariant::parse(&Integers, invariant).unwrap()).unwrap();
            let modules = cauchy_modules(&f).unwrap();
            assert_eq!(relative(&modules, &PermutationGroup::symmetric(4), invariant), Ok(absolute.to_string()));
        }
    }
}

#[test]
fn relative_to_the_dihedral_group_it_is_a_factor() {
    let dihedral = PermutationGroup::dihedral(4);
    // With the roots a, b, -a, -b, the images are ±2ab, and (ab)² is the constant term.
    assert_eq!(relative(&square(Integers, 5), &dihedral, "x1*x2 + x3*x4").unwrap(), "x^2 - 20");
    assert_eq!(relative(&square(Integers, 5), &dihedral, "x1*x3 + x2*x4").unwrap(), "x - 3");
    assert_eq!(relative(&square(PrimeField::new(2).unwrap(), 1), &dihedral, "x1*x3").unwrap(), "x^2 + x + 1");
}

#[test]
fn the_set_must_fit_the_group() {
    let other_square = PermutationGroup::parse(4, ["(1,3,2,4)", "(1,2)"]).unwrap();
    for group in [other_square, PermutationGroup::cyclic(4), PermutationGroup::dihedral(5)] {
        assert_eq!(relative(&square(Integers, 5), &group, "x1").unwrap_err().kind(), ErrorKind::Invalid);
    }
}

#[test]
fn the_resolvent_for_the_alternating_group_has_the_discriminant_of_the_polynomial() {
    let f = polynomial(Integers, "x^3 - 4*x + 1");
    let quadratic = group_resolvent(&f, &PermutationGroup::alternating(3)).unwrap();
    assert_eq!(quadratic.discriminant(), f.discriminant());
}
