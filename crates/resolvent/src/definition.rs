//! The resolvent by its definition, from roots that lie in the ring: what the tests hold every route to.

use girard_poly::UnivariateRing;
use girard_ring::laws::Search;
use girard_ring::{Control, Ring};
use itertools::Itertools;

use crate::Invariant;
use crate::orbit::Orbit;
use crate::problem::{Problem, Term};
use crate::route::Route;

/// Invariants of every shape that a route treats apart, with the degrees of their polynomials.
const CASES: [(&str, &[usize]); 20] = [
    ("x1^3 - 2*x1 + 1", &[3]),
    ("x1 + x2", &[5]),
    ("x1 - x2", &[3]),
    ("x1 + x2 + x3 + x4", &[4]),
    ("x1^2 + x2^2 + 3*x3 + 5", &[4]),
    ("x1 + 2*x2 + 3*x3", &[3]),
    ("5*x1*x2*x3", &[5]),
    ("x1*x2^2*x3^2", &[4]),
    ("x1*x2 + x3", &[4]),
    ("x1*x2 + x3*x4", &[4]),
    ("x1*x3 - x2*x4", &[4]),
    ("x1*x2^2 + x2*x3^2 + x3*x1^2", &[4]),
    ("x1*x2^2 + x2*x3^2 + x3*x4^2 + x4*x1^2", &[4]),
    ("x1*x2*x3 + x1*x2 + x1*x3 + x2*x3 + x4^2", &[4]),
    ("x1 + x4", &[3, 2]),
    ("x1*x2*x4^2", &[3, 2]),
    ("x1*x3 + x2*x4", &[2, 3]),
    ("x1*x2 + x2*x3 + x4 + x5", &[1, 2, 3]),
    ("x1^5 + x2^7*x1", &[2]),
    ("x1^2", &[1]),
];

/// Checks a route on every case that it takes, with roots of the form a + b·`generator`, and counts those cases.
pub(crate) fn check_route<R: Ring>(
    ring: &R,
    generator: &R::Element,
    route: impl Fn(&Problem<R>) -> Option<Route<R>>,
) -> usize {
    let root = |&(a, b): &(i8, i8)| ring.add(&ring.integer(a.into()), &ring.mul(generator, &ring.integer(b.into())));
    let takes = |&(text, degrees): &(&str, &[usize])| {
        let invariant = Invariant::parse(ring, text).unwrap();
        let taken = std::cell::Cell::new(false);
        let agrees = |seeds: &[(i8, i8); 6]| {
            let mut roots = seeds.iter().map(root);
            let roots = degrees.iter().map(|&n| roots.by_ref().take(n).collect_vec()).collect_vec();
            let problem = problem(&invariant, &roots);
            route(&problem).is_none_or(|route| {
                taken.set(true);
                (route.run)(&problem, &Control::current()).unwrap() == by_definition(&invariant, &roots)
            })
        };
        Search::new().with_cases(2).for_all(&format!("the resolvent by {text} over {}", ring.name()), agrees).unwrap();
        taken.get()
    };
    CASES.into_iter().filter(takes).count()
}

fn problem<R: Ring>(invariant: &Invariant<R>, roots: &[Vec<R::Element>]) -> Problem<R> {
    let (ring, degrees) = (invariant.base().clone(), roots.iter().map(Vec::len).collect_vec());
    let univariate = UnivariateRing::new(ring.clone(), "x");
    Problem {
        ring,
        polynomials: roots.iter().map(|roots| univariate.from_roots(roots).into_coefficients()).collect(),
        terms: Term::all_of(invariant.polynomial()),
        orbit: Orbit::new(invariant, invariant.blocks(&degrees).unwrap(), degrees, &Control::current()).unwrap(),
    }
}

fn by_definition<R: Ring>(invariant: &Invariant<R>, roots: &[Vec<R::Element>]) -> Vec<R::Element> {
    let blocks = roots.iter().scan(0, |start, roots| Some(std::mem::replace(start, *start + roots.len())..*start));
    let mut images = vec![];
    for permutation in blocks.map(|block| block.clone().permutations(block.len())).multi_cartesian_product() {
        let permutation = permutation.concat();
        let roots = invariant.roots().iter().map(|&root| permutation[root]).collect_vec();
        let image = Invariant::in_roots(invariant.polynomial(), &roots);
        if !images.contains(&image) {
            images.push(image);
        }
    }
    let roots = roots.concat();
    let value = |image: &Invariant<R>| {
        image.polynomial().evaluate(&image.roots().iter().map(|&i| roots[i].clone()).collect_vec())
    };
    UnivariateRing::new(invariant.base().clone(), "x")
        .from_roots(&images.iter().map(value).collect_vec())
        .into_coefficients()
}
