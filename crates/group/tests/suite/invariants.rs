use girard_group::{Permutation, PermutationGroup};
use girard_poly::{Polynomial, PolynomialRing};
use girard_ring::{ErrorKind, Integers, PrimeField, Ring};
use itertools::Itertools;

use crate::groups::{Pair, holds};

fn ring(degree: usize) -> PolynomialRing<Integers> {
    PolynomialRing::new(Integers, (1..=degree).map(|i| format!("x{i}")))
}

fn fixes<R: Ring>(element: &Permutation, f: &Polynomial<R>) -> bool {
    f.permute(&element.images().collect_vec()) == *f
}

#[test]
fn a_primitive_invariant_is_fixed_by_its_subgroup_alone() {
    holds("primitive invariant", |Pair { group, subgroup }| {
        let invariant = group.primitive_invariant(subgroup, &ring(group.degree())).unwrap();
        group.elements().all(|element| fixes(&element, &invariant) == subgroup.contains(&element))
            && group.stabilizer(&invariant).unwrap() == *subgroup
    });
}

#[test]
fn an_intersection_holds_the_common_elements() {
    holds("intersection", |Pair { group, subgroup }| {
        let other = subgroup.conjugate(&PermutationGroup::cyclic(group.degree()).elements().last().unwrap());
        let common = group.intersection(&other).unwrap();
        common.elements().sorted().eq(group.elements().filter(|element| other.contains(element)).sorted())
    });
}

#[test]
fn a_stabiliser_depends_on_the_ring() {
    let (text, symmetric) = ("(a - b)*(a - c)*(b - c)", PermutationGroup::symmetric(3));
    let over_z = PolynomialRing::new(Integers, ["a", "b", "c"]).parse(text).unwrap();
    let over_gf2 = PolynomialRing::new(PrimeField::new(2).unwrap(), ["a", "b", "c"]).parse(text).unwrap();
    assert_eq!(symmetric.stabilizer(&over_z), Ok(PermutationGroup::alternating(3)));
    assert_eq!(symmetric.stabilizer(&over_gf2), Ok(symmetric.clone()));
    assert_eq!(PermutationGroup::symmetric(5).stabilizer(&over_z).unwrap().order(), 6u8.into());
    assert!(PermutationGroup::symmetric(2).stabilizer(&over_z).is_err());
}

#[test]
fn the_invariant_of_the_fano_plane_is_its_seven_lines() {
    let fano = PermutationGroup::parse(7, ["(1,2,3,4,5,6,7)", "(1,2)(3,6)"]).unwrap();
    let invariant = PermutationGroup::symmetric(7).primitive_invariant(&fano, &ring(7)).unwrap();
    assert_eq!((invariant.term_count(), invariant.total_degree()), (7, Some(3)));
}

#[test]
fn a_hopeless_invariant_is_refused() {
    let refusal = PermutationGroup::symmetric(14).primitive_invariant(&PermutationGroup::alternating(14), &ring(14));
    assert_eq!(refusal.unwrap_err().kind(), ErrorKind::Limit);
}
