use girard_poly::{PolynomialRing, UnivariateRing};
use girard_resolvent::*;
use girard_ring::{ErrorKind, Integers, Rationals, Ring};
use itertools::Itertools;

use crate::polynomial;

#[test]
fn sums_and_products_of_any_number_of_roots() {
    let (ring, roots) = (UnivariateRing::new(Integers, "x"), [2, -3, 5, 5, 7]);
    let from_roots = |roots: Vec<i64>| ring.from_roots(&roots.into_iter().map_into().collect_vec());
    let f = from_roots(roots.to_vec());
    for k in 0..=5 {
        let subsets = || roots.iter().combinations(k).map(Vec::into_iter);
        assert_eq!(root_sums(&f, k).unwrap(), from_roots(subsets().map(Iterator::sum).collect()));
        assert_eq!(root_products(&f, k).unwrap(), from_roots(subsets().map(Iterator::product).collect()));
    }
    assert_eq!(root_sums(&f, 6).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn the_cubic_of_the_general_quartic() {
    let base = PolynomialRing::new(Integers, ["a", "b", "c", "d"]);
    let cubic = dihedral_resolvent(&polynomial(base.clone(), "x^4 + a*x^3 + b*x^2 + c*x + d")).unwrap();
    assert_eq!(cubic, polynomial(base, "x^3 - b*x^2 + (a*c - 4*d)*x - a^2*d + 4*b*d - c^2"));
}

#[test]
fn cayleys_sextic_of_a_bring_quintic() {
    let base = PolynomialRing::new(Rationals, ["a", "b"]);
    let quintic = polynomial(base.clone(), "x^5 + a*x + b");
    let classical = "(x^3 - 20*a*x^2 + 240*a^2*x + 320*a^3)^2 - 2^10*(256*a^5 + 3125*b^4)*x";
    assert_eq!(cayley_sextic(&quintic).unwrap(), polynomial(base, classical));
}

#[test]
fn the_alternating_resolvent_is_that_by_a_vandermonde_product() {
    let f = polynomial(Rationals, "2*x^5 - x^3 + 4*x - 1");
    let vandermonde = (1..=4).tuple_combinations().map(|(i, j)| format!("(x{i} - x{j})")).join("*");
    assert_eq!(alternating_resolvent(&f), resolvent(&f, &Invariant::parse(&Rationals, &vandermonde).unwrap()));
}

#[test]
fn a_tschirnhaus_transform_keeps_the_degree() {
    let f = polynomial(Integers, "x^3 - 2");
    let transform = |g| tschirnhaus(&f, &polynomial(Integers, g)).unwrap();
    assert_eq!([transform("5"), transform("x^3 + 3")], [0; 2].map(|_| polynomial(Integers, "(x - 5)^3")));
    assert_eq!(tschirnhaus(&f, &f.ring().zero()).unwrap().to_string(), "x^3");
}
