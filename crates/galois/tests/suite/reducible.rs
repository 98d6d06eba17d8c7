use girard_galois::galois_group;
use girard_ring::laws::Search;
use itertools::Itertools;

use crate::{examples, group_of, parse};

#[test]
fn overlapping_fields_are_found() {
    for (text, expected) in [
        ("(x^2 - 2)*(x^2 - 3)", "order 4 C2^2"),
        ("(x^2 - 2)*(x^2 - 3)*(x^2 - 6)", "order 4 index 2 in C2^3"),
        ("(x^3 - 2)*(x^2 + x + 1)", "order 6 S3"),
        ("(x^3 - 2)*(x^3 - 3)", "order 18 index 2 in S3^2"),
        ("(x^3 - 2)*(x^3 - 3)*(x^3 - 12)", "order 18 index 12 in S3^3"),
        ("(x^4 - x - 1)*(x^3 + 4*x - 1)", "order 24 S4"),
        ("(x^5 - x - 1)*(x^2 - 2869)", "order 120 S5"),
        ("(x^5 - x - 1)*(x^4 - x - 1)", "order 2880 S5 x S4"),
        ("x^24 - 1", "order 8 C2^3"),
    ] {
        assert_eq!(group_of(text).to_string(), expected, "{text}");
    }
}

#[test]
fn repeated_and_rational_roots_change_nothing() {
    assert_eq!(group_of("x^4").to_string(), "order 1 C1");
    assert_eq!(group_of("(x^2 + 1)^3").to_string(), "order 2 C2");
    let group = group_of("(2*x - 1)^2*x*(x^13 - x - 1)");
    assert_eq!((group.name(), group.permutations().degree(), group.is_solvable()), ("S13", 15, false));
}

#[test]
fn a_shifted_copy_has_the_same_splitting_field() {
    for (label, f) in examples().filter(|(_, f)| f.degree() <= Some(8)).step_by(3) {
        let order = galois_group(&f).unwrap().order().clone();
        if order <= 70u8.into() {
            let doubled = galois_group(&(f.compose(&parse("2*x + 1")) * &f)).unwrap();
            assert_eq!((doubled.order(), doubled.permutations().orbits().len()), (order.clone(), 2), "{label}");
        }
    }
}

#[test]
fn factors_with_proportional_roots_have_the_same_splitting_field() {
    for (label, f) in examples().filter(|(_, f)| f.degree() <= Some(5)) {
        let order = galois_group(&f).unwrap().order().clone();
        for scaled in ["-x", "2*x", "-3*x"] {
            assert_eq!(galois_group(&(f.compose(&parse(scaled)) * &f)).unwrap().order(), order, "{label}");
        }
    }
}

#[test]
fn square_roots_generate_a_field_of_the_degree_that_kummer_gives() {
    const GENERATORS: [i64; 5] = [-1, 2, 3, 5, 7];
    let radicand = |mask: u8| (0..5).filter(|bit| mask >> bit & 1 == 1).map(|bit| GENERATORS[bit]).product::<i64>();
    let agrees = |masks: &Vec<u8>| {
        let masks = masks.iter().map(|mask| mask % 32).collect_vec();
        let span = masks.iter().powerset().map(|subset| subset.into_iter().fold(0, |sum, mask| sum ^ mask)).unique();
        let text = masks.iter().map(|&mask| format!("(x^2 - ({}))*", radicand(mask))).join("") + "1";
        group_of(&text).order() == span.count().into()
    };
    Search::new().with_cases(30).with_size(8).for_all("the span of the radicands", agrees).unwrap();
}

#[test]
fn factors_with_one_field_are_permuted_alike() {
    let ring = girard_poly::UnivariateRing::new(girard_ring::Integers, "x");
    // The second sextic has the roots of the first less 1, and the third their inverses.
    let f = ring.parse("(x^6 - x - 1)*((x + 1)^6 - x - 2)*(x^6 + x^5 - 1)*(x^2 + 1)*(x - 2)").unwrap();
    let group = girard_galois::galois_group(&f).unwrap();
    assert_eq!((group.order(), group.permutations().order()), (1440_u32.into(), 1440_u32.into()));
    assert_eq!(group.permutations().degree(), 21);
    assert_eq!(group.proof().to_string().matches("in the same order").count(), 2);
}
