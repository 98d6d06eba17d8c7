use girard_poly::PolynomialRing;
use girard_resolvent::Invariant;
use girard_ring::laws::Search;
use girard_ring::{Integers, PrimeField};
use itertools::Itertools;

#[test]
fn orbits_and_stabilizers_are_those_found_by_trying_every_permutation() {
    let ring = PolynomialRing::new(Integers, ["x1", "x2", "x3", "x4", "x5"]);
    let holds = |terms: &Vec<[bool; 5]>| {
        let polynomial = ring.from_terms(terms.iter().map(|term| (term.map(u64::from), 1.into())));
        let invariant = Invariant::new(&polynomial).unwrap();
        let images =
            (0..5).permutations(5).map(|images| polynomial.permute(&images).to_string()).sorted().dedup().collect_vec();
        let orbit = invariant.orbit(&[5]).unwrap().iter().map(|image| image.to_string()).sorted().collect_vec();
        let stabilizer = invariant.stabilizer(&[5]).unwrap();
        orbit == images
            && stabilizer.order() == (120 / images.len()).into()
            && stabilizer.generators().iter().all(|g| polynomial.permute(&g.images().collect_vec()) == polynomial)
            && invariant.lehobey_exponents(&[5]).unwrap().iter().product::<usize>() == 120 / images.len()
    };
    Search::new().with_cases(40).for_all("the orbit has every image once", holds).unwrap();
}

#[test]
fn the_stabilizer_depends_on_the_ring() {
    assert_eq!(Invariant::parse(&Integers, "x1 - x2").unwrap().orbit_size(&[4]), Ok(12u8.into()));
    assert_eq!(Invariant::parse(&PrimeField::new(2).unwrap(), "x1 - x2").unwrap().orbit_size(&[4]), Ok(6u8.into()));
}

#[test]
fn large_groups_are_never_walked() {
    let matching = (0..15).map(|i| format!("x{}*x{}", 2 * i + 1, 2 * i + 2)).join(" + ");
    let odd_factorial: u64 = (1..30).step_by(2).product();
    assert_eq!(Invariant::parse(&Integers, &matching).unwrap().orbit_size(&[30]), Ok(odd_factorial.into()));
    assert_eq!(Invariant::parse(&Integers, "x7 + x90").unwrap().orbit(&[100]).unwrap().len(), 4950);
}

#[test]
fn lehobeys_exponents_count_absent_roots_too() {
    let exponents =
        |text, degrees: &[usize]| Invariant::parse(&Integers, text).unwrap().lehobey_exponents(degrees).unwrap();
    assert_eq!(exponents("2*x3 + x1 + x2", &[3]), [1, 2, 1]);
    assert_eq!(exponents("x2 + x5", &[4, 2]), [1, 1, 2, 3, 1, 1]);
}
