use std::collections::BTreeSet;

use girard_group::{Permutation, PermutationGroup};
use girard_ring::laws::Search;
use itertools::Itertools;
use quickcheck::{Arbitrary, Gen};

/// A group on up to six points, and the subgroup that all but its first generator generate.
#[derive(Clone, Debug)]
pub(crate) struct Pair {
    pub(crate) group: PermutationGroup,
    pub(crate) subgroup: PermutationGroup,
}

impl Arbitrary for Pair {
    fn arbitrary(source: &mut Gen) -> Self {
        let degree = usize::from(u8::arbitrary(source)) % 7;
        let mut generator = || {
            let images = (0..degree).sorted_by_cached_key(|_| u32::arbitrary(source));
            let element = Permutation::from_images(images).unwrap();
            (0..u8::arbitrary(source) % 3).fold(element.clone(), |power, _| power * &element)
        };
        let generators = [generator(), generator(), generator()];
        let count = 1 + usize::from(u8::arbitrary(source)) % 3;
        let generated = |from| PermutationGroup::new(degree, generators[from..count].to_vec()).unwrap();
        Self { group: generated(0), subgroup: generated(1) }
    }
}

pub(crate) fn holds(law: &str, property: impl Fn(&Pair) -> bool) {
    Search::new().with_cases(60).for_all(law, property).unwrap();
}

fn closure(group: &PermutationGroup) -> BTreeSet<Permutation> {
    let (mut elements, mut frontier) = (BTreeSet::new(), vec![Permutation::identity(group.degree())]);
    while let Some(element) = frontier.pop() {
        if elements.insert(element.clone()) {
            frontier.extend(group.generators().iter().map(|generator| generator * &element));
        }
    }
    elements
}

fn matches_its_closure(group: &PermutationGroup) -> bool {
    let elements = closure(group);
    let everything = PermutationGroup::symmetric(group.degree());
    group.order() == elements.len().into()
        && group.elements().sorted().eq(elements.iter().cloned())
        && everything.elements().all(|element| group.contains(&element) == elements.contains(&element))
        && group
            .orbits()
            .iter()
            .all(|orbit| elements.iter().map(|g| g.image(orbit[0])).sorted().dedup().eq(orbit.clone()))
}

#[test]
fn order_membership_and_orbits_match_the_closure() {
    holds("closure", |pair| matches_its_closure(&pair.group));
}

#[test]
fn named_groups_match_their_closures() {
    use PermutationGroup as G;
    for (degree, family) in (0..7).cartesian_product([G::trivial, G::cyclic, G::dihedral, G::alternating, G::symmetric])
    {
        assert!(matches_its_closure(&family(degree)), "{:?}", family(degree));
    }
    assert_eq!(G::dihedral(6).order(), 12u8.into());
    assert_eq!(G::symmetric(500).index(&G::alternating(500)), Ok(2u8.into()));
}

#[test]
fn cosets_are_the_least_elements_of_each_coset() {
    holds("cosets", |Pair { group, subgroup }| {
        let small = closure(subgroup);
        let least = closure(group).into_iter().filter(|element| small.iter().all(|h| element * h >= *element));
        group.cosets(subgroup).unwrap().sorted().eq(least)
    });
    assert!(PermutationGroup::alternating(4).cosets(&PermutationGroup::cyclic(4)).is_err());
}

#[test]
fn on_six_points_a_group_is_solvable_unless_sixty_divides_its_order() {
    holds("solvability", |pair| pair.group.is_solvable() != closure(&pair.group).len().is_multiple_of(60));
    assert!(PermutationGroup::symmetric(4).is_solvable() && !PermutationGroup::symmetric(300).is_solvable());
}

#[test]
fn the_largest_mathieu_group_has_its_known_order() {
    let generators = [
        "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)",
        "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)",
        "(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)",
    ];
    let mathieu = PermutationGroup::parse(24, generators).unwrap();
    assert_eq!(mathieu.order(), 244_823_040u32.into());
    assert_eq!(mathieu.derived_subgroup(), mathieu);
}
