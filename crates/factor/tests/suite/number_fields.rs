//! Number fields, and factors over them.

use fastrand::Rng;
use girard_factor::{Factorable, NumberField, factor, roots};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::laws::{Search, check_laws};
use girard_ring::{ErrorKind, Rationals, Ring};
use itertools::Itertools;

use super::{degree, swinnerton_dyer};

/// The tower whose generators are a, b, c, ...
fn tower(relations: &[&str]) -> NumberField {
    let first = NumberField::new(&UnivariateRing::new(Rationals, "a").parse(relations[0]).unwrap()).unwrap();
    relations[1..].iter().zip('b'..).fold(first, |below, (relation, name)| {
        NumberField::extension(&UnivariateRing::new(below, name).parse(relation).unwrap()).unwrap()
    })
}

fn over(field: &NumberField, text: &str) -> Univariate<NumberField> {
    UnivariateRing::new(field.clone(), "x").parse(text).unwrap()
}

fn degrees(f: &Univariate<NumberField>) -> Vec<usize> {
    let found = factor(f).unwrap();
    assert_eq!(found.expand(), *f);
    found.factors().iter().flat_map(|(g, m)| std::iter::repeat_n(degree(g), *m)).collect()
}

#[test]
fn a_relation_must_be_irreducible_and_have_a_new_name() {
    for text in ["a^2 - 4", "a^2", "3", "0"] {
        let error = NumberField::new(&UnivariateRing::new(Rationals, "a").parse(text).unwrap()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Invalid);
    }
    for (name, text) in [("b", "b^2 - 8"), ("b", "b^2 - 3 - 2*a"), ("a", "a^2 - 3")] {
        let relation = UnivariateRing::new(tower(&["a^2 - 2"]), name).parse(text).unwrap();
        assert_eq!(NumberField::extension(&relation).unwrap_err().kind(), ErrorKind::Invalid);
    }
}

#[test]
fn a_number_field_obeys_the_laws_of_a_field() {
    check_laws!(tower(&["2*a^2 - 1", "b^2 - a*b - 2"])).unwrap();
}

#[test]
fn elements_print_and_read_back() {
    let field = tower(&["2*a^2 - 1", "b^3 - a*b - 1"]);
    assert_eq!(field.name(), "Q[a]/(a^2 - 1/2)[b]/(b^3 - a*b - 1)");
    for text in ["0", "-1/3", "a", "-b", "1/(a + b)", "(a - 1)*b^2 - a - 7"] {
        let element = field.parse(text).unwrap();
        assert_eq!(field.parse(&element.to_string()).unwrap(), element);
    }
    assert_eq!(field.parse("b^3/(a*b + 1)").unwrap(), field.one());
}

/// A polynomial that is irreducible over Q stays so over a field of coprime degree, and after a change of variable.
#[test]
fn planted_factors_come_back() {
    let towers: [&[&str]; 5] =
        [&["a^2 + 1"], &["3*a^2 - 7/5"], &["a^4 - a - 1"], &["a^2 - 2", "b^2 - a/3 - 1"], &["a - 5", "b^2 + a"]];
    for relations in towers {
        let field = tower(relations);
        let law = |&seed: &u64| {
            let random = &mut Rng::with_seed(seed);
            let (mut f, mut expected) = (over(&field, "a + 11"), Vec::new());
            for _ in 0..random.usize(1..4) {
                let mut number = || format!("{}/{}", random.i64(-40..40), random.i64(1..5));
                let root = field.generator_names().iter().map(|name| format!("{}*{name}", number())).join(" + ");
                let (n, m) = (1 + 2 * random.usize(..3), random.usize(1..3));
                f *= over(&field, &format!("((x + {root})^{n} - {})^{m}", [2, 3, 6][random.usize(..3)]));
                expected.extend([n].repeat(m));
            }
            degrees(&f) == expected.into_iter().sorted().collect_vec()
        };
        Search::new().with_cases(6).for_all("the planted factors come back", law).unwrap();
    }
}

#[test]
fn swinnerton_dyer_polynomials_split_by_the_square_roots_in_the_field() {
    let f = swinnerton_dyer(&[2, 3, 5, 7, 11]).to_string();
    assert_eq!(degrees(&over(&tower(&["a^2 - 13"]), &f)), [32]);
    assert_eq!(degrees(&over(&tower(&["a^2 - 30"]), &f)), [16, 16]);
    assert_eq!(degrees(&over(&tower(&["a^4 - 10*a^2 + 1"]), &f)), [8; 4]);
    assert_eq!(degrees(&over(&tower(&["a^2 - 2", "b^2 - 7", "c^2 - 11"]), &f)), [4; 8]);
}

#[test]
fn a_polynomial_splits_over_its_own_field_as_the_stabiliser_of_a_root_has_orbits() {
    for (relation, orbits) in [
        ("a^5 - a - 1", &[1, 4][..]),
        ("a^7 - 7*a + 3", &[1, 6]),
        ("a^8 - 2", &[1, 1, 2, 2, 2]),
        ("a^8 - 3", &[1, 1, 2, 4]),
        ("a^6 + a^3 + 1", &[1; 6]),
        ("a^5 - 5*a + 12", &[1, 2, 2]),
    ] {
        assert_eq!(degrees(&over(&tower(&[relation]), &relation.replace('a', "x"))), orbits);
    }
    assert!(over(&tower(&["a^2 + 1"]), "x^2 - a").is_irreducible().unwrap());
    let found = roots(&over(&tower(&["a^2 + 1"]), "x*(x^2 - 2*a)^2*(x^2 - 2)")).unwrap();
    assert_eq!(found.iter().map(|(root, m)| format!("{root}: {m}")).collect_vec(), ["0: 1", "a + 1: 2", "-a - 1: 2"]);
}

#[test]
fn automorphisms_are_the_galois_group_of_a_normal_field() {
    let field = tower(&["a^4 - 2", "b^2 + a^2"]);
    let automorphisms = field.automorphisms().unwrap();
    assert_eq!((automorphisms.len(), automorphisms[0].to_string().as_str()), (8, "a -> a, b -> b"));
    let [u, v] = ["a*b + a^3 - 1/2", "b - 3*a"].map(|text| field.parse(text).unwrap());
    for map in &automorphisms {
        assert_eq!(map.apply(&field.mul(&u, &v)), field.mul(&map.apply(&u), &map.apply(&v)));
    }
    // The dihedral group has five involutions.
    let primitive = field.primitive_element().unwrap();
    assert_eq!(automorphisms[1..].iter().filter(|map| map.apply(&map.apply(&primitive)) == primitive).count(), 5);
    assert_eq!(tower(&["a^4 - 2"]).automorphisms().unwrap().len(), 2);
}

#[test]
fn a_tower_is_isomorphic_to_the_field_of_a_primitive_element() {
    let field = tower(&["a^3 - 2", "b^2 + a*b + a^2"]);
    let minimal = field.minimal_polynomial(&field.primitive_element().unwrap(), "p").unwrap();
    let simple = NumberField::new(&minimal).unwrap();
    assert!(simple.isomorphism(&field).unwrap().is_some() && field.isomorphism(&simple).unwrap().is_some());
    assert_eq!(tower(&["a^3 - 2"]).embeddings(&simple).unwrap().len(), 3);
    assert_eq!(tower(&["a^2 + 1"]).embeddings(&simple).unwrap(), []);
    assert_eq!(field.minimal_polynomial(&field.parse("b/a").unwrap(), "x").unwrap().to_string(), "x^2 + x + 1");
}

/// Their fields have the same zeta function, so no prime tells them apart (Trinks).
#[test]
fn arithmetically_equivalent_fields_are_told_apart() {
    let (first, second) = (tower(&["a^7 - 7*a + 3"]), tower(&["a^7 + 14*a^4 - 42*a^2 - 21*a + 9"]));
    assert_eq!(first.isomorphism(&second).unwrap(), None);
    assert_eq!(degrees(&over(&second, "x^7 - 7*x + 3")), [3, 4]);
}

#[test]
fn gcds_from_images_are_those_of_euclid() {
    let field = tower(&["3*a^2 - 5", "b^3 - a*b - 1/2"]);
    let common = over(&field, "x^3 + (a*b - 10^30/7)*x + b^2");
    for (f, g) in [("x^2 - a", "x^4 + b*x + 1"), ("x + b", "1"), ("x^5 - a*x - b", "a*x^5 + x^2/3")] {
        let (f, g) = (over(&field, f) * &common, over(&field, g) * &common);
        assert_eq!(f.gcd(&g), f.extended_gcd(&g).0);
        assert_eq!(f.gcd(&g), common);
    }
}
